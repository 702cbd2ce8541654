#include "views/templates/guiding.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"
#include "views/templates/shared_library.h"
#include "views/templates/slot_items.h"
#include "views/templates/template_advisor.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QComboBox>
#include <QMenu>

namespace nacre {
namespace {

void addFromChecklist(OpenDocument& open, const Path& path, const TemplatePart& container)
{
    const QString& language = open.display().language;
    const QList<const Slot*> offered = openSlotsOf(open.at(path), *container.slot);
    const SlotChoice chosen =
        chooseSlots(open.widget(), container.slot->label(language), offered, language, true)
            .value_or(SlotChoice());
    const InstantiationOptions options{preferences::ids(),
                                       [&](const Slot& slot) { return chosen.contains(&slot); }};
    open.document().perform(Tr::tr("Add elements from the template"), [&](Transaction& change) {
        for (const Slot* slot : offered) {
            if (chosen.contains(slot))
                instantiate(change, {path}, {container.source, slot}, options);
        }
        change.focusOn(path);
    });
}

/// For the selected element and each repeatable one around it.
void addRepeatActions(const TemplateLibrary& library, OpenDocument& open, Path path, QMenu& menu)
{
    for (; path.size() > 1; path = containerOf(path)) {
        const TemplatePart part = templatePartAt(library, open.environment(), path);
        const TemplatePart around = templatePartAt(library, open.environment(), containerOf(path));
        if (!part || part.slot->isFree || !part.slot->isRepeatable()
            || !openSlotsOf(open.at(containerOf(path)), *around.slot).contains(part.slot))
            continue;
        menu.addAction(
            iconOf(part.slot->type()),
            plainMenuText(Tr::tr("Add another: %1")
                              .arg(oneLine(part.slot->label(open.display().language), 60))),
            &open, [&open, path, part] { insertPart(open, destinationAfter({path}), part); });
    }
}

void addTemplateActions(const TemplateLibrary& library, OpenDocument& open,
                        const SelectedItem& selected, QMenu& menu)
{
    constexpr qsizetype mostInMenu = 12;
    addRepeatActions(library, open, selected.path, menu);
    const Node& node = open.at(selected.path);
    const bool isLeaf = node.is(Class::SubmodelElement) && elementListsOf(node.type()).empty();
    const Path path = isLeaf ? containerOf(selected.path) : selected.path;
    const TemplatePart container = templatePartAt(library, open.environment(), path);
    if (!container)
        return;
    menu.addSeparator();
    const QList<const Slot*> offered = openSlotsOf(open.at(path), *container.slot);
    for (const Slot* slot : offered.mid(0, mostInMenu))
        menu.addAction(iconOf(slot->type()),
                       plainMenuText(oneLine(slot->label(open.display().language), 60)), &open,
                       [&open, path, part = TemplatePart{container.source, slot}] {
                           insertPart(open, {path}, part);
                       });
    if (offered.size() > mostInMenu)
        menu.addAction(Tr::tr("More from the Template…"), &open,
                       [&open, path, container] { addFromChecklist(open, path, container); });
}

QWidget* makeGuideSection(OpenDocument& open, const Path& path, const TemplatePart& part)
{
    auto* section = new QWidget;
    QLabel* help = quietLabel();
    QToolButton* button = textButton("add", Tr::tr("Optional Elements…"),
                                     [&open, path, part] { addFromChecklist(open, path, part); });
    rowOf({help, button}, section)->setStretchFactor(help, 1);
    const auto refresh = [&open, path, part, help, button] {
        const QString& language = open.display().language;
        help->setText(path.size() == 1
                          ? Tr::tr("Follows the template “%1”. Fields with a * are required.")
                                .arg(oneLine(part.source->title(language) + ' '
                                             + part.source->summary().version)
                                         .trimmed())
                          : oneLine(part.slot->help(language)));
        button->setVisible(!openSlotsOf(open.at(path), *part.slot).isEmpty());
    };
    QObject::connect(&open, &OpenDocument::refreshed, section, refresh);
    refresh();
    return section;
}

QWidget* makeCardinalitySection(OpenDocument& open, const Path& path)
{
    auto* section = new QWidget;
    auto* box = new QComboBox;
    box->setAccessibleName(Tr::tr("Cardinality"));
    QLabel* label = plainLabel(Tr::tr("In instances of this template:"));
    label->setWordWrap(false);
    rowOf({label, box, nullptr}, section);
    const auto refresh = [&open, path, box] {
        const Cardinality stated = statedCardinalityOf(open.at(path)).value_or(Cardinality());
        QList<Cardinality> choices = Cardinality::usual();
        if (!choices.contains(stated))
            choices.append(stated);
        box->clear();
        for (const Cardinality& each : std::as_const(choices))
            box->addItem(each.label(), each.spelling());
        box->setCurrentIndex(box->findData(stated.spelling()));
    };
    QObject::connect(&open, &OpenDocument::refreshed, section, refresh);
    QObject::connect(box, &QComboBox::activated, section, [&open, path, box] {
        const Cardinality chosen = *Cardinality::parse(box->currentData().toString());
        open.document().perform(Tr::tr("Set the cardinality"), [&](Transaction& change) {
            change.replace(path, withCardinality(change.at(path), chosen));
        });
    });
    refresh();
    return section;
}

} // namespace

void guideByTemplates(MainWindow& window)
{
    const SharedLibrary& shared = SharedLibrary::of(window);
    QObject::connect(&window, &MainWindow::documentOpened, &shared, [&shared](OpenDocument& open) {
        open.addAdvisor(new TemplateAdvisor(open, shared));
    });
    window.hooks().addMenu.emplace_back(
        [&shared](OpenDocument& open, const SelectedItem& selected, QMenu& menu) {
            addTemplateActions(shared.library(), open, selected, menu);
        });
    window.hooks().pageSections.emplace_back([&shared](OpenDocument& open,
                                                       const Path& path) -> QWidget* {
        const bool isInTemplate = open.at(path.mid(0, 1)).text(Attr::Kind) == u"Template";
        if (isInTemplate && open.at(path).is(Class::SubmodelElement))
            return makeCardinalitySection(open, path);
        if (isInTemplate)
            return quietLabel(Tr::tr(
                "This is a template. The page of each element sets how often instances have it."));
        const TemplatePart part = templatePartAt(shared.library(), open.environment(), path);
        return part && !part.slot->children.isEmpty() ? makeGuideSection(open, path, part)
                                                      : nullptr;
    });
}

} // namespace nacre
