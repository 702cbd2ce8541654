#include "views/dictionaries/lacking_concepts.h"

#include "model/base/tr.h"
#include "model/dictionaries/lacking.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "views/widgets/background.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/report_dialog.h"

namespace nacre {
namespace {

using dictionaries::LackingConcept;

void commitConcepts(OpenDocument& open, const QList<LackingConcept>& lacking)
{
    open.document().perform(Tr::tr("Add Concepts"), [&](Transaction& change) {
        dictionaries::addLackingConcepts(change, lacking);
        change.focusOn(open.current().path);
    });
}

class DictionaryAdvisor final : public Advisor
{
public:
    DictionaryAdvisor(OpenDocument& open, SharedDictionaries& shared)
        : m_open(open), m_shared(shared)
    {
        connect(&m_shared, &SharedDictionaries::changed, this, [this] { lookUp(); });
        connect(&open.document(), &Document::changed, this, [this] { lookUp(); });
        lookUp();
    }

    QList<Mark> marksOf(const Path& path) const override
    {
        const LackingConcept* lacking = lackingAt(path);
        if (!lacking)
            return {};
        const QString& language = m_open.display().language;
        const QString text = lacking->description(language) + ". "
                             + dictionaries::bestText(lacking->entry.definitions, language);
        return {{path, std::nullopt, Tone::Neutral, oneLine(text, 700), Tr::tr("Add the Concept"),
                 [&open = m_open, one = *lacking] { commitConcepts(open, {one}); }}};
    }

    QList<Badge> badgesOf(const Path& path) const override
    {
        const LackingConcept* lacking = lackingAt(path);
        if (!lacking || lacking->entry.unit.isEmpty() || iec61360Of(m_open.at(path)))
            return {};
        return {{Tone::Neutral, oneLine(lacking->entry.unit, 20)}};
    }

private:
    const LackingConcept* lackingAt(const Path& path) const
    {
        const Node& node = m_open.at(path);
        const auto found =
            m_lacking.constFind(firstKeyValue(node.child(Attr::SemanticId)).trimmed());
        return found == m_lacking.constEnd() || m_open.document().resolver().conceptOf(node)
                   ? nullptr
                   : &*found;
    }

    void lookUp()
    {
        const auto work = [document = m_open.document().resolver(), library = m_shared.library()] {
            QHash<QString, LackingConcept> byId;
            for (const LackingConcept& each : dictionaries::lackingConcepts(document, library))
                byId.insert(each.id, each);
            return byId;
        };
        computeFor(this, work, [this](const QHash<QString, LackingConcept>& found) {
            const bool isSame = found.isEmpty() && m_lacking.isEmpty();
            m_lacking = found;
            if (!isSame)
                emit changed();
        });
    }

    OpenDocument& m_open;
    SharedDictionaries& m_shared;
    QHash<QString, LackingConcept> m_lacking;
};

void previewLackingConcepts(OpenDocument& open, const Path& place)
{
    const auto lacking =
        runJob(open.widget(), Tr::tr("Add Concepts"),
               [document = open.document().resolver(),
                library = SharedDictionaries::of(open).library(), place](const Progress&) {
                   return dictionaries::lackingConcepts(document, library, place);
               });
    if (lacking.isEmpty()) {
        showInformation(open.widget(), Tr::tr("Nothing was added."),
                        Tr::tr("Your dictionaries have no concept that this document lacks."));
        return;
    }
    QStringList lines;
    for (const LackingConcept& each : lacking)
        lines.append(each.description(open.display().language));
    ReportDialog preview(open.widget(), Tr::tr("Add Concepts"),
                         Tr::tr("The document gets these concepts. Its values stay as they are."),
                         Tr::tr("Add Concepts"));
    preview.addSection(Tr::tr("Concepts"), lines);
    if (preview.exec() == QDialog::Accepted)
        commitConcepts(open, lacking);
}

} // namespace

Advisor* makeDictionaryAdvisor(OpenDocument& open, SharedDictionaries& shared)
{
    return new DictionaryAdvisor(open, shared);
}

QWidget* makeLackingConceptsSection(OpenDocument& open, const Path& path,
                                    SharedDictionaries& shared)
{
    if (!open.at(path).is(Class::Submodel))
        return nullptr;
    auto* banner = new Banner(Tone::Neutral, {});
    banner->hide();
    banner->addButton(Tr::tr("Show…"), [&open, path] { previewLackingConcepts(open, path); });
    const auto refresh = [&open, &shared, path, banner] {
        const auto count = [document = open.document().resolver(), library = shared.library(),
                            path] {
            return dictionaries::lackingConcepts(document, library, path).size();
        };
        computeFor(banner, count, [banner](qsizetype found) {
            banner->setMessage(
                Tone::Neutral,
                Tr::tr("Concepts that this file lacks and your dictionaries have: %1").arg(found));
            banner->setHidden(found == 0);
        });
    };
    QObject::connect(&open, &OpenDocument::refreshed, banner, refresh);
    QObject::connect(&shared, &SharedDictionaries::changed, banner, refresh);
    refresh();
    return banner;
}

void offerLackingConcepts(OpenDocument& open)
{
    previewLackingConcepts(open, {});
}

} // namespace nacre
