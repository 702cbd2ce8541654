#include "views/extension/open_document.h"

#include "model/authoring/concepts.h"
#include "model/editing/actions/restructuring.h"
#include "views/extension/edit_job.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"

#include <QWidget>

namespace nacre {

OpenDocument::OpenDocument(LoadedFile loaded, const Hooks& hooks, QWidget* tab)
    : QObject(tab), m_document(std::move(loaded)), m_hooks(hooks)
{
    m_display.language = preferences::effectiveContentLanguage();
}

QWidget* OpenDocument::widget() const
{
    return qobject_cast<QWidget*>(parent());
}

void OpenDocument::setSelection(const QList<SelectedItem>& selection)
{
    if (std::exchange(m_selection, selection) != selection)
        emit selectionChanged();
}

void OpenDocument::setLanguage(const QString& language)
{
    if (std::exchange(m_display.language, language) == language)
        return;
    emit displayChanged();
    emit refreshed();
}

void OpenDocument::setTyped(Transaction& change, const Path& node, Attr attr, const Value& value)
{
    const Node former = change.at(node);
    if (Renamer::handles(attr))
        m_renamer.rename(change, node, attr, value);
    else
        setAttribute(change, node, attr, value);
    if (attr == Attr::IdShort || attr == Attr::DisplayName)
        authoring::renameConceptAlong(change, former, node, display().language);
}

void OpenDocument::commitFixes(const QString& name, Transaction& change)
{
    m_renamer.settle(change, environment());
    m_document.commit(name, change);
}

void OpenDocument::performAsJob(const QString& name,
                                const std::function<void(Transaction&)>& action)
{
    runEditJob(*this, name, [&](Transaction& change, const Progress&) { action(change); });
}

void OpenDocument::dismiss(QWidget* widget) const
{
    disconnect(widget);
    for (const QObject* part : widget->findChildren<QObject*>())
        disconnect(part);
    retire(widget);
}

void OpenDocument::addAdvisor(Advisor* advisor)
{
    advisor->setParent(this);
    m_advisors.append(advisor);
    connect(advisor, &Advisor::changed, this, &OpenDocument::adviceChanged);
    emit adviceChanged();
}

QList<Mark> OpenDocument::marksOf(const Path& referable) const
{
    QList<Mark> marks;
    for (const Advisor* advisor : m_advisors)
        marks += advisor->marksOf(referable);
    return marks;
}

QList<Badge> OpenDocument::badgesOf(const Path& referable) const
{
    QList<Badge> badges;
    for (const Advisor* advisor : m_advisors)
        badges += advisor->badgesOf(referable);
    return badges;
}

Guide OpenDocument::guideFor(const Path& element) const
{
    for (const Advisor* advisor : m_advisors) {
        if (const std::optional<Guide> guide = advisor->guideFor(element))
            return *guide;
    }
    return {};
}

} // namespace nacre
