#pragma once

#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"
#include "views/window/main_window.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTimer>
#include <QTreeView>

namespace nacre::test {

/// The real window with all its features and fresh settings, and short ways to use it as a user
/// would. What cannot be done throws, which fails the test.
class TestWindow : public MainWindow
{
public:
    TestWindow();
    explicit TestWindow(const Snapshot& snapshot);
    ~TestWindow() override;

    OpenDocument& open() const { return *current(); }
    Document& document() const { return open().document(); }
    QTreeView& tree() const;
    QWidget& page() const;
    /// In a folder that goes away with the window.
    QString file(const QString& name) const { return m_folder.filePath(name); }

    // By idShort path, as in pathTo().
    Path path(const QString& names) const { return pathTo(open().environment(), names); }
    Node at(const QString& names) const { return open().at(path(names)); }
    QModelIndex rowOf(const QString& names) const;
    void select(const QString& names);
    void addToSelection(const QString& names) const;
    /// The idShorts of the elements in a container.
    QStringList namesIn(const QString& names) const;

    /// The command must be enabled.
    void trigger(const QString& id);
    /// Types into whatever has the focus.
    static void type(const QString& text);
    static void press(const QKeySequence& keys);
    /// The visible widget of this type with that accessible name or text. Waits for it.
    template <typename Widget = QLineEdit>
    static Widget& find(const QWidget& parent, const QString& name)
    {
        return *static_cast<Widget*>(findVisible(parent, Widget::staticMetaObject, name));
    }
    /// Puts the cursor into a field of the page, and types over its text.
    void fill(const QString& name, const QString& text) const;
    static void click(const QWidget& parent, const QString& button);
    /// Triggers the entry of the open popup menu.
    static void choose(const QString& entry);
    /// Drags over the tree with real events, and gives whether the place took the drop. `edge` is
    /// -1 for above the row, 0 for on it and 1 for below it.
    bool dropOnTree(const QMimeData& data, const QModelIndex& row, int edge = 0) const;
    static bool dropOn(QWidget& widget, const QMimeData& data, QPoint position);
    static std::unique_ptr<QMimeData> filesToDrop(const QStringList& paths);

    // Each answers the next modal dialog. Any other dialog is rejected and fails the test.
    void onDialog(const std::function<void(QWidget&)>& answer);
    /// Clicks the button, and keeps the box's text for lastMessage().
    void onMessage(const QString& button);
    void onFileDialog(const QString& path);
    void cancelOtherDialogs() { m_cancelsOthers = true; }
    QString lastMessage() const { return m_lastMessage; }

private:
    static QWidget* findVisible(const QWidget& parent, const QMetaObject& type,
                                const QString& name);
    void answerDialog();

    QTemporaryDir m_folder;
    QList<std::function<void(QWidget&)>> m_answers;
    QString m_lastMessage;
    bool m_cancelsOthers = false;
    QTimer m_watcher;
};

} // namespace nacre::test
