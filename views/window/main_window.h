#pragma once

#include "views/extension/hooks.h"
#include "views/extension/open_document.h"
#include "views/window/commands.h"
#include "views/window/panels.h"

#include <QMainWindow>

class QStackedWidget;
class QTabWidget;

namespace nacre {

class DocumentView;

/// The frame: menus, tabs and panels. All that the user can do in it comes from features.cpp.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// The one that shows the document.
    static MainWindow& of(const OpenDocument& open);

    Commands& commands() { return m_commands; }
    Hooks& hooks() { return m_hooks; }
    Panels& panels() { return m_panels; }
    /// Call once, after all panels have been added.
    void restoreLayout();

    /// Null on the start page.
    OpenDocument* current() const;
    DocumentView* currentView() const;
    QList<OpenDocument*> documents() const;
    void showDocument(const OpenDocument& open);
    OpenDocument& addDocument(LoadedFile loaded);
    /// Shows the file's tab if it has one. Null after a failure, which the user has been told.
    OpenDocument* openFile(const QString& path, const FileReader& readAhead = {});
    /// The same without a tab.
    std::optional<LoadedFile> readDocument(const QString& path, const FileReader& readAhead = {});
    /// Asks about unsaved work; false if the user keeps the document open.
    bool closeDocument(OpenDocument& open);

signals:
    void documentOpened(nacre::OpenDocument& open);
    void documentClosing(nacre::OpenDocument& open);
    void currentChanged(nacre::OpenDocument* open);
    /// Another document is shown, or the shown one or its selection has changed.
    void currentRefreshed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    DocumentView* viewAt(int index) const;
    bool mayClose(OpenDocument& open);
    void removeTab(OpenDocument& open);
    void showCurrent();
    void showTitles();
    void showStartPage(bool shown);

    Hooks m_hooks;
    Commands m_commands;
    Panels m_panels;
    QTabWidget* m_tabs;
    QStackedWidget* m_center;
};

} // namespace nacre
