#include "model/base/tr.h"
#include "model/editing/actions/finding.h"
#include "model/metamodel/references.h"
#include "views/extension/open_document.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/preferences.h"
#include "views/window/document_view.h"
#include "views/window/main_window.h"

#include <QTreeView>

namespace nacre {

namespace {

/// The places that the user has looked at in one document, for Back and Forward.
class Trail final : public QObject
{
public:
    static constexpr auto name = "trail";

    explicit Trail(OpenDocument& open) : QObject(&open), m_open(open)
    {
        setObjectName(name);
        connect(&open, &OpenDocument::selectionChanged, this, &Trail::record);
    }

    static Trail& of(const OpenDocument& open)
    {
        return *static_cast<Trail*>(open.findChild<QObject*>(name, Qt::FindDirectChildrenOnly));
    }

    bool canGo(int direction) const
    {
        return m_position + direction >= 0 && m_position + direction < m_places.size();
    }

    /// Skips what has been deleted since.
    void go(int direction)
    {
        while (canGo(direction)) {
            m_position += direction;
            const Place place = m_places[m_position];
            if (const std::optional<Path> path =
                    findByLineage(m_open.environment(), place.lineage, place.path)) {
                m_open.reveal(*path);
                return;
            }
        }
    }

private:
    struct Place {
        std::uint64_t lineage = 0;
        Path path;
    };

    void record()
    {
        const Path path = m_open.current().path;
        const std::uint64_t lineage = m_open.at(path).lineage();
        if (path.isEmpty() || m_places.value(m_position).lineage == lineage)
            return;
        m_places.resize(++m_position);
        m_places.append({lineage, path});
    }

    OpenDocument& m_open;
    QList<Place> m_places;
    qsizetype m_position = -1;
};

/// Where the selected element points to, or else its concept.
std::optional<Path> targetOfCurrent(const OpenDocument& open)
{
    const Node& node = open.at(open.current().path);
    const Resolver& resolver = open.document().resolver();
    for (const Attr attr :
         {Attr::Value, Attr::Second, Attr::First, Attr::Observed, Attr::DerivedFrom}) {
        if (std::optional<Path> target = resolver.resolve(node.child(attr)))
            return target;
    }
    return resolver.findConcept(node);
}

void addLabelSwitch(MainWindow& window)
{
    static const Option<bool> showsLabels{"tree/showsLabels"};
    QAction* action = window.commands().add(
        {"view.labels", Tr::tr("&Labels in the Tree"), Menu::View, 10}, [] {});
    action->setCheckable(true);
    action->setChecked(showsLabels.get());
    const auto apply = [&window, action] {
        if (!window.current())
            return;
        const TreePanel& tree = window.currentView()->tree();
        tree.model().setShowsLabels(action->isChecked());
        tree.view().viewport()->update();
    };
    QObject::connect(action, &QAction::toggled, &window, [apply](bool isOn) {
        showsLabels.set(isOn);
        apply();
    });
    QObject::connect(&window, &MainWindow::currentChanged, action, apply);
}

} // namespace

void installNavigation(MainWindow& window)
{
    addLabelSwitch(window);
    QObject::connect(&window, &MainWindow::documentOpened, &window, [&window](OpenDocument& open) {
        new Trail(open);
        // The window has updated its commands before the trail heard of the new selection.
        QObject::connect(&open, &OpenDocument::selectionChanged, &window,
                         [&window] { window.commands().update(window.current()); });
    });
    const auto addStep = [&window](const Command& command, int direction) {
        window.commands().add(
            command, [direction](const OpenDocument& open) { Trail::of(open).go(direction); },
            [direction](const OpenDocument& open) { return Trail::of(open).canGo(direction); });
    };
    addStep({"view.back", Tr::tr("&Back"), Menu::View, 10, Qt::ALT | Qt::Key_Left, "back"}, -1);
    addStep({"view.forward", Tr::tr("&Forward"), Menu::View, 10, Qt::ALT | Qt::Key_Right, "go"}, 1);
    const auto addTabStep = [&window](const Command& command, int direction) {
        window.commands().add(command, [&window, direction](OpenDocument& open) {
            const QList<OpenDocument*> all = window.documents();
            window.showDocument(*all[(all.indexOf(&open) + direction + all.size()) % all.size()]);
        });
    };
    addTabStep({"view.nextTab", Tr::tr("Next Document"), Menu::View, 20, QKeySequence::NextChild},
               1);
    addTabStep({"view.previousTab", Tr::tr("Previous Document"), Menu::View, 20,
                QKeySequence::PreviousChild},
               -1);
    window.commands().add(
        {"view.target", Tr::tr("&Go to Target"), Menu::View, 10, Qt::Key_F12, {}, true},
        [](OpenDocument& open) { open.reveal(*targetOfCurrent(open)); },
        [](const OpenDocument& open) { return targetOfCurrent(open).has_value(); });
}

} // namespace nacre
