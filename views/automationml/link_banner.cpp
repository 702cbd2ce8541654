#include "views/automationml/link_banner.h"

#include "model/base/tr.h"
#include "views/automationml/project_actions.h"
#include "views/automationml/project_panel.h"
#include "views/widgets/banner.h"
#include "views/widgets/widgets.h"

#include <QTimer>

namespace nacre {

namespace {

class LinkBanner final : public QWidget
{
public:
    LinkBanner(OpenDocument& open, Path path, ProjectPanel& panel)
        : m_open(open), m_path(std::move(path))
    {
        m_banner->addButton(Tr::tr("Show in AutomationML"), [this, &panel] {
            if (const std::optional<aml::Link> link = findLink())
                panel.showPlace(link->relation.mid(0, 1), link->fragment);
        });
        m_flip = m_banner->addButton({}, [this] {
            if (const std::optional<aml::Link> link = findLink())
                flipOwnerOf(m_open, *link);
            refresh();
        });
        columnOf({m_banner}, this);
        // Finding the link reads all of them, which need not happen at each keystroke.
        m_pause.setSingleShot(true);
        connect(&m_pause, &QTimer::timeout, this, &LinkBanner::refresh);
        connect(&open, &OpenDocument::refreshed, this, [this] { m_pause.start(200); });
        hide();
        m_pause.start(0);
    }

private:
    std::optional<aml::Link> findLink() const
    {
        for (const Path& submodel : aml::integrationsIn(m_open.environment())) {
            for (const aml::Link& link : aml::linksOf(m_open.document().resolver(), submodel)) {
                if (link.target == m_path || link.relation == m_path
                    || parentOf(link.relation) == m_path)
                    return link;
            }
        }
        return std::nullopt;
    }

    void refresh()
    {
        const std::optional<aml::Link> link = findLink();

        setVisible(link.has_value());
        if (!link)
            return;
        m_banner->setMessage(
            Tone::Neutral,
            link->isOwnedByFile
                ? Tr::tr("The AutomationML file owns this.")
                : Tr::tr("The shell owns this, and passes it to the AutomationML file."));
        m_flip->setText(flipText(*link));
    }

    OpenDocument& m_open;
    Path m_path;
    Banner* m_banner = new Banner(Tone::Neutral, {});
    QToolButton* m_flip;
    QTimer m_pause;
};

} // namespace

QWidget* makeLinkBanner(OpenDocument& open, const Path& path, ProjectPanel& panel)
{
    const Node& node = open.at(path);
    const bool mayBeLinked = node.is(Class::Property) || node.is(Class::Entity)
                             || node.is(Class::RelationshipElement)
                             || node.is(Class::SubmodelElementCollection);
    return mayBeLinked && !open.document().package().parts.isEmpty()
               ? new LinkBanner(open, path, panel)
               : nullptr;
}

} // namespace nacre
