#pragma once

#include <QKeySequence>
#include <QObject>

class QDockWidget;
class QMainWindow;

namespace nacre {

class Commands;

struct Panel {
    QString id; ///< Stable; the command that shows the panel is "view." and this.
    QString title;
    Qt::DockWidgetArea area = Qt::BottomDockWidgetArea;
    bool isShownAtFirst = false;
    bool needsDocument = true; ///< It is then hidden beside the start page.
    QKeySequence shortcut = {};
};

/// The docked panels of a window, and their layout.
class Panels : public QObject
{
public:
    Panels(QMainWindow& window, Commands& commands);

    /// Panels of one area share it as tabs.
    QDockWidget* add(const Panel& panel, QWidget* content);
    QDockWidget& dock(const QString& id) const;
    void show(const QString& id) const;

    /// As it is without a document.
    void restoreLayout();
    void storeLayout() const;
    /// Without a document, the panels that need one are hidden.
    void setHasDocument(bool hasDocument);

private:
    void addCommand(const Panel& panel, QDockWidget& dock);
    void arrangeAtFirst();
    void fitTitles();

    QMainWindow& m_window;
    Commands& m_commands;
    QList<QDockWidget*> m_docks;
    QList<QDockWidget*> m_documentDocks;
    QByteArray m_documentLayout; ///< Kept while the start page hides panels.
};

} // namespace nacre
