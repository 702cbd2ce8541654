#include "model/authoring/facts.h"
#include "model/base/tr.h"
#include "views/authoring/concept_users.h"
#include "views/authoring/document_drops.h"
#include "views/authoring/part_drops.h"
#include "views/authoring/product_dialogs.h"
#include "views/extension/product_source.h"
#include "views/templates/shared_library.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/preferences.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QBoxLayout>
#include <QToolButton>

namespace nacre {
namespace {

/// Points out the first fact on which the shell's submodels differ, and settles it on a click.
QWidget* makeDisagreementSection(OpenDocument& open, const Path& shell)
{
    const auto first = [&open, shell] {
        return authoring::disagreementsIn(sourceOf(open), shell).value(0);
    };
    auto* section = new QWidget;
    QLabel* text = quietLabel();
    QToolButton* settle = textButton("sync", {}, [&open, shell, first] {
        const authoring::Disagreement fact = first();
        open.document().perform(Tr::tr("Use one value everywhere"), [&](Transaction& change) {
            authoring::setFact(change, shell, fact.term, fact.texts.value(0), authorFor(open));
        });
    });
    rowOf({text, settle}, section)->setStretchFactor(text, 1);
    const auto refresh = [first, text, settle] {
        const authoring::Disagreement fact = first();
        const QString name = product::Term::named(fact.term).label();
        const QString value = oneLine(fact.texts.value(0), 60);
        text->setText(fact.texts.size() > 1
                          ? Tr::tr("%1: the submodels differ, “%2” and “%3”.")
                                .arg(name, value, oneLine(fact.texts[1], 60))
                          : Tr::tr("%1: “%2” is missing in one submodel.").arg(name, value));
        settle->setText(plainMenuText(Tr::tr("Use “%1” everywhere").arg(oneLine(value, 24))));
        text->setHidden(fact.texts.isEmpty());
        settle->setHidden(fact.texts.isEmpty());
    };
    QObject::connect(&open, &OpenDocument::refreshed, section, refresh);
    refresh();
    return section;
}

} // namespace

void installAuthoring(MainWindow& window)
{
    installProductDialogs(window);
    installDocumentDrops(window);
    installPartDrops(window);
    window.hooks().pageSections.emplace_back(makeConceptUsers);
    window.hooks().pageSections.emplace_back([](OpenDocument& open, const Path& path) {
        return open.at(path).is(Class::AssetAdministrationShell)
                   ? makeDisagreementSection(open, path)
                   : nullptr;
    });
}

} // namespace nacre
