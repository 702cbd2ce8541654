#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule illegalName{"AASd-002", Severity::Error,
                           QT_TRANSLATE_NOOP("nacre", "Illegal idShort")};
constexpr Rule repeatedName{"AASd-022", Severity::Error,
                            QT_TRANSLATE_NOOP("nacre", "Duplicate idShort")};
constexpr Rule repeatedVariable{"AASd-134", Severity::Error, repeatedName.topic};
constexpr Rule missingName{"AASd-117", Severity::Error,
                           QT_TRANSLATE_NOOP("nacre", "Missing idShort")};
constexpr Rule nameInList{"AASd-120", Severity::Error,
                          QT_TRANSLATE_NOOP("nacre", "Item of a list has an idShort")};
constexpr Rule repeatedId{"duplicate-id", Severity::Error,
                          QT_TRANSLATE_NOOP("nacre", "Duplicate id")};

/// Hands out new names in one container, so that its fixes go together in any selection.
class NameSupply
{
public:
    explicit NameSupply(const Node& container) : m_container(container) {}

    Fix renameTo(const QString& wanted)
    {
        if (m_taken.isEmpty())
            m_taken = namesIn(m_container);
        // Going on from the last one keeps thousands of equal names from taking quadratic time.
        QString& name = m_latest[wanted];
        name = uniqueName(name.isEmpty() ? wanted : name, m_taken);
        m_taken.insert(name);
        return fix::rename(Tr::tr("Rename to “%1”").arg(name), name);
    }

private:
    const Node& m_container;
    QSet<QString> m_taken;
    QHash<QString, QString> m_latest;
};

QString whyIllegal(const QString& name, Version version)
{
    if (name.isEmpty())
        return Tr::tr("The idShort is empty. It must have a text or be left out.");
    if (const TextRule& rule = ruleOf(TextType::IdShort, version); rule.isTooLong(name))
        return Tr::tr("The idShort “%1” is longer than %2 characters.")
            .arg(excerpt(name), QString::number(rule.maxLength));
    return (version == Version::V30
                ? Tr::tr("The idShort “%1” must begin with a letter, and have only the letters A "
                         "to Z, digits and underscores.")
                : Tr::tr("The idShort “%1” must begin with a letter, go on with the letters A to "
                         "Z, digits, underscores or hyphens, and not end with a hyphen."))
        .arg(excerpt(name));
}

void reportIllegalName(const QString& name, NameSupply& names, Inspection& inspection)
{
    inspection.report.add(illegalName, Attr::IdShort, whyIllegal(name, inspection.version()))
        .offer(name.trimmed().isEmpty() ? fix::clear(Attr::IdShort)
                                        : names.renameTo(toIdShort(name)));
}

void checkName(const Node& element, Step step, bool inList, NameSupply& names,
               Inspection& inspection)
{
    const QString& name = element.text(Attr::IdShort);
    const bool isForbidden = inList && inspection.version() == Version::V30;
    if (name.isEmpty()
            ? inList && !element.has(Attr::IdShort)
            : !isForbidden && ruleOf(TextType::IdShort, inspection.version()).allows(name))
        return;
    const Report::Scope scope = inspection.report.enterElement(step);
    if (isForbidden)
        inspection.report
            .add(nameInList, Attr::IdShort,
                 Tr::tr("In metamodel 3.0 an item of a list has no idShort, but this one is "
                        "called “%1”.")
                     .arg(excerpt(name)))
            .offer(fix::rename(Tr::tr("Keep it as the display name"), {}));
    else if (!inList && name.trimmed().isEmpty())
        inspection.report
            .add(missingName, Attr::IdShort,
                 Tr::tr("The element has no idShort. Outside a list, each needs one."))
            .offer(names.renameTo(nameOf(element.type())));
    else
        reportIllegalName(name, names, inspection);
}

/// Shells that linked to the shared id once for each submodel get one submodel each.
void passOnSurplusLink(Transaction& change, const QString& oldId, const QString& newId)
{
    QList<Path> links;
    const NodeList shells = change.environment().list(Attr::AssetAdministrationShells);
    for (qsizetype shell = 0; shell < shells.size(); ++shell) {
        const NodeList& references = shells[shell].list(Attr::Submodels);
        for (qsizetype index = 0; index < references.size(); ++index) {
            if (firstKeyValue(references[index]) == oldId)
                links.append({{Attr::AssetAdministrationShells, shell}, {Attr::Submodels, index}});
        }
    }
    const auto namesakes =
        std::ranges::count(change.environment().list(Attr::Submodels), oldId,
                           [](const Node& submodel) { return submodel.text(Attr::Id); });
    if (links.size() > namesakes)
        change.set(links.last() / Step{Attr::Keys, 0}, Attr::Value, newId);
}

void giveNewId(const FixSite& site)
{
    const Node node = site.node();
    const QString id = site.ids.next(node.type(), titleOf(node));
    fix::keep(site, nameOf(Attr::Id), node.text(Attr::Id));
    site.set(Attr::Id, id);
    if (node.type() == Class::Submodel)
        passOnSurplusLink(site.change, node.text(Attr::Id), id);
}

} // namespace

void checkElementNames(const Node& container, Inspection& inspection)
{
    const bool inList = container.type() == Class::SubmodelElementList;
    NameSupply names(container);
    QVarLengthArray<std::pair<Step, const Node*>, 64> elements;
    for (const Attr list : elementListsOf(container.type())) {
        const qsizetype count = container.list(list).size();
        for (Step step{list, 0}; step.index < count; ++step.index) {
            const Node& element = elementAt(container, step);
            if (element.type() == Class::Foreign)
                continue;
            checkName(element, step, inList, names, inspection);
            elements.append({step, &element});
        }
    }
    if (inList && inspection.version() == Version::V30)
        return;
    const auto nameAt = [&](qsizetype index) -> const QString& {
        return elements[index].second->text(Attr::IdShort);
    };
    forEachRepeat(elements.size(), nameAt, [&](qsizetype index) {
        const Report::Scope scope = inspection.report.enterElement(elements[index].first);
        const bool isLegal = ruleOf(TextType::IdShort, inspection.version()).allows(nameAt(index));
        inspection.report
            .add(container.type() == Class::Operation ? repeatedVariable : repeatedName,
                 Attr::IdShort,
                 Tr::tr("Another element here is called “%1” too. Each needs its own idShort.")
                     .arg(excerpt(nameAt(index))))
            .offer(isLegal ? names.renameTo(nameAt(index)) : Fix());
    });
}

void checkIdentifiables(const Node& environment, Inspection& inspection)
{
    const TextRule& idShort = ruleOf(TextType::IdShort, inspection.version());
    QHash<QStringView, const Node*> owners;
    forEachChild(environment, [&](Step step, const Node& node) {
        const Report::Scope scope = inspection.report.enter(step);
        if (node.has(Attr::IdShort) && !idShort.allows(node.text(Attr::IdShort))) {
            // The names of identifiables may repeat.
            NameSupply names(node.child(Attr::Administration));
            reportIllegalName(node.text(Attr::IdShort), names, inspection);
        }
        const QString& id = node.text(Attr::Id);
        const Node*& owner = owners[id];
        if (!owner || id.isEmpty()) {
            owner = &node;
            return;
        }
        Problem& problem = inspection.report.add(
            repeatedId, Attr::Id,
            Tr::tr("The id “%1” belongs to “%2” already. Each id must be unique.")
                .arg(excerpt(id), excerpt(titleOf(*owner))));
        if (node.type() == Class::ConceptDescription && node == *owner)
            problem.offer(fix::removeCopy());
        else
            problem.offer({Tr::tr("Generate a new id"), giveNewId});
    });
}

} // namespace nacre::rules
