#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/patterns.h"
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

void reportIllegalName(const QString& name, NameSupply& names, Inspection& inspection)
{
    inspection.report
        .add(illegalName, Attr::IdShort, patterns::idShortFault(name, inspection.version()))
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
    forEachChild(environment, [&](Step step, const Node& node) {
        const Report::Scope scope = inspection.report.enter(step);
        if (node.has(Attr::IdShort) && !idShort.allows(node.text(Attr::IdShort))) {
            // The names of identifiables may repeat.
            NameSupply names(node.child(Attr::Administration));
            reportIllegalName(node.text(Attr::IdShort), names, inspection);
        }
    });
    checkIds(environment, inspection);
}

} // namespace nacre::rules
