#pragma once

#include "model/document/document.h"
#include "model/editing/actions/renaming.h"
#include "model/editing/actions/values.h"
#include "views/extension/advisor.h"
#include "views/extension/hooks.h"

namespace nacre {

/// A document in a tab, and what the parts of the window share about it. They talk through this
/// object, not to each other. Features attach their own state to it as child objects.
class OpenDocument : public QObject
{
    Q_OBJECT

public:
    OpenDocument(LoadedFile loaded, const Hooks& hooks, QWidget* tab);

    Document& document() { return m_document; }
    const Document& document() const { return m_document; }
    const Node& environment() const { return m_document.environment(); }
    const Node& at(const Path& path) const { return m_document.at(path); }
    const Hooks& hooks() const { return m_hooks; }
    /// The parent for dialogs.
    QWidget* widget() const;

    /// What is selected in the tree; the first entry is the one that has the cursor.
    const QList<SelectedItem>& selection() const { return m_selection; }
    /// With nothing selected, the environment.
    SelectedItem current() const { return m_selection.value(0); }
    void setSelection(const QList<SelectedItem>& selection);

    const DisplayOptions& display() const { return m_display; }
    void setLanguage(const QString& language);

    /// Takes ownership.
    void addAdvisor(Advisor* advisor);
    QList<Mark> marksOf(const Path& referable) const;
    QList<Badge> badgesOf(const Path& referable) const;
    Guide guideFor(const Path& element) const;

    /// As setAttribute(), for what the user types.
    void setTyped(Transaction& change, const Path& node, Attr attr, const Value& value);
    /// Commits fixes. If one makes a duplicate id or name unique again, references follow it.
    void commitFixes(const QString& name, Transaction& change);
    /// As Document::perform(), for edits that take a while to work out.
    void performAsJob(const QString& name, const std::function<void(Transaction&)>& action);

    /// Selects what `node` lies in. With an attribute, also puts the cursor into that field.
    void reveal(const Path& node, std::optional<Attr> attr = {})
    {
        emit revealRequested(node, attr);
    }
    /// Takes ownership, and shows it above tree and page. Delete it to take it away.
    void addBanner(QWidget* banner) { emit bannerAdded(banner); }
    /// Retires a widget, which until its deletion must not hear of a document that it no longer
    /// fits.
    void dismiss(QWidget* widget) const;
    /// A passing message in the status bar.
    void say(const QString& message) { emit said(message); }

signals:
    /// The document or the display options have changed, and the selection is up to date with it.
    void refreshed();
    void selectionChanged();
    void displayChanged();
    void adviceChanged();
    void revealRequested(const nacre::Path& node, std::optional<nacre::Attr> attr);
    void bannerAdded(QWidget* banner);
    void said(const QString& message);

private:
    Document m_document;
    const Hooks& m_hooks;
    QList<SelectedItem> m_selection;
    DisplayOptions m_display;
    Renamer m_renamer;
    QList<Advisor*> m_advisors;
};

} // namespace nacre
