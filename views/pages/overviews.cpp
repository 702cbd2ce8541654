#include "views/pages/overviews.h"

#include "model/base/tr.h"
#include "model/editing/actions/attaching.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "views/editors/tab_order.h"
#include "views/extension/hooks.h"
#include "views/previews/preview.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QMenu>

namespace nacre {

namespace {

/// The tree has the rest.
constexpr qsizetype mostSubmodelsListed = 30;

} // namespace

QWidget* addButtonFor(OpenDocument& open, const Path& path)
{
    QToolButton* button = textButton("add", Tr::tr("Add…"), [] {});
    QObject::connect(button, &QToolButton::clicked, button, [&open, path, button] {
        QMenu* menu = passingMenu(open.widget());
        open.hooks().fillAddMenu(open, {path, open.current().link}, *menu);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

ShellOverview::ShellOverview(OpenDocument& open, Path shell)
    : m_open(open),
      m_shell(std::move(shell)),
      m_picture(new Preview({300, 220})),
      m_links(columnOf({}))
{
    QLabel* heading = plainLabel(Tr::tr("Submodels"));
    makeHeading(heading);
    m_links->setSpacing(0);
    QVBoxLayout* column = columnOf({heading});
    column->addLayout(m_links);
    column->addWidget(addButtonFor(open, m_shell), 0, Qt::AlignLeft);
    column->addStretch();
    QHBoxLayout* row = rowOf({m_picture}, this);
    row->setSpacing(20);
    row->setContentsMargins(0, 4, 0, 8);
    m_picture->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    row->setAlignment(m_picture, Qt::AlignTop);
    row->addLayout(column, 1);
    connect(&open, &OpenDocument::refreshed, this, &ShellOverview::refresh);
    refresh();
}

void ShellOverview::refresh()
{
    const Node& shell = m_open.at(m_shell);
    const Attachment* picture = pictureOf(shell, m_open.document().snapshot());
    m_picture->setPart(picture ? std::optional(picture->part) : std::nullopt);

    QList<std::pair<Path, QString>> submodels;
    for (const Node& link : shell.list(Attr::Submodels).mid(0, mostSubmodelsListed)) {
        if (const std::optional<Path> path = m_open.document().resolver().resolve(link))
            submodels.append({*path, oneLine(titleOf(m_open.at(*path)), 50)});
    }
    if (std::exchange(m_submodels, submodels) == submodels)
        return;
    while (const std::unique_ptr<QLayoutItem> item{m_links->takeAt(0)})
        retire(item->widget());
    for (const auto& [path, title] : std::as_const(m_submodels))
        m_links->addWidget(textButton("kinds/Submodel", plainMenuText(title),
                                      [this, target = path] { m_open.reveal(Path(target)); }),
                           0, Qt::AlignLeft);
    mendTabOrder(this);
}

DocumentOverview::DocumentOverview(OpenDocument& open)
{
    QLabel* counts = plainLabel();
    QWidget* add = addButtonFor(open, {});
    columnOf({counts, add}, this)->setAlignment(add, Qt::AlignLeft);
    const auto refresh = [&open, counts] {
        const Node& environment = open.environment();
        counts->setText(Tr::tr("Shells: %L1\nSubmodels: %L2\nConcepts: %L3\nAttachments: %L4")
                            .arg(environment.list(Attr::AssetAdministrationShells).size())
                            .arg(environment.list(Attr::Submodels).size())
                            .arg(environment.list(Attr::ConceptDescriptions).size())
                            .arg(open.document().package().attachments().size()));
    };
    connect(&open, &OpenDocument::refreshed, this, refresh);
    refresh();
}

} // namespace nacre
