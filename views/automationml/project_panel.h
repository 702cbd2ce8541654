#pragma once

#include "model/automationml/project.h"
#include "views/window/document_panel.h"

class QComboBox;
class QLabel;
class QToolBar;
class QTreeView;

namespace nacre {

class ProjectModel;

/// The browser for the AutomationML file of one submodel.
class ProjectPanel : public DocumentPanel
{
public:
    static constexpr auto panelId = "automationml";

    explicit ProjectPanel(MainWindow& window);

    /// Brings the panel forward with that submodel's file, and the cursor at the fragment.
    void showPlace(const Path& submodel, const QString& fragment = {});
    /// The submodel that is shown; empty if the document has none with a file.
    Path submodel();

private:
    void refresh(OpenDocument& current) override;
    void chooseSubmodel(const OpenDocument& current);
    void showProject(const aml::ProjectPtr& project, const QString& message);
    void rememberRows(const QModelIndex& parent = {});
    void restoreRows();
    void showLinks();
    void goToWanted();
    void tick(const aml::Object* object, bool isTicked);
    void showMenu(const QPoint& position);

    ProjectModel* m_model;
    QTreeView* m_view;
    QToolBar* m_bar;
    QComboBox* m_choice;
    QLabel* m_message;
    QList<Path> m_submodels;
    Path m_submodel;
    Path m_shownSubmodel;
    Path m_followedSelection;
    Node m_linkedState;
    QString m_wanted; ///< The fragment to go to once the project is there.
    // As fragments, since a synchronised file is nearly the same, but has other objects.
    QStringList m_openRows;
    QString m_currentRow;
};

} // namespace nacre
