#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule itemAgainstListMeaning{
    "AASd-107", Severity::Error, QT_TRANSLATE_NOOP("nacre", "Items of a list differ in meaning")};
constexpr Rule itemsDifferInMeaning{"AASd-114", Severity::Error, itemAgainstListMeaning.topic};
constexpr Rule itemOfOtherKind{"AASd-108", Severity::Error,
                               QT_TRANSLATE_NOOP("nacre", "Item of a list is of another kind")};
constexpr Rule listValueType{"AASd-109", Severity::Error,
                             QT_TRANSLATE_NOOP("nacre", "Value type of a list")};

/// The item's own meaning lives on as a supplemental one, but its concept no longer defines it.
Fix meaningFix(const Node& semanticId)
{
    return {Tr::tr("Use the list's semanticId, and keep this one as supplemental"),
            [semanticId](const FixSite& site) {
                const Node own = site.node().child(Attr::SemanticId);
                site.set(Attr::SemanticId, semanticId);
                if (own && referenceText(own) != referenceText(semanticId))
                    site.change.append(site.path, Attr::SupplementalSemanticIds, own);
            }};
}

bool hasSameKeys(const Node& a, const Node& b)
{
    const auto valueOf = [](const Node& key) -> const QString& { return key.text(Attr::Value); };
    return a.identity() == b.identity()
           || std::ranges::equal(a.list(Attr::Keys), b.list(Attr::Keys), {}, valueOf, valueOf);
}

/// If all items state one meaning, it is the list's statement about them that is wrong.
Fix listMeaningFix(const Node& list)
{
    const NodeList& items = list.list(Attr::Value);
    const Node& common = items.first().child(Attr::SemanticId);
    if (firstKeyValue(common).isEmpty() || !std::ranges::all_of(items, [&](const Node& item) {
            return hasSameKeys(item.child(Attr::SemanticId), common);
        }))
        return {};
    return {Tr::tr("Let the list state the semanticId of its items"), [](const FixSite& site) {
                const Path owner = parentOf(site.path);
                const Node own = site.node().child(Attr::SemanticId);
                if (!hasSameKeys(site.change.at(owner).child(Attr::SemanticIdListElement), own))
                    fix::replaceKeeping({}, Attr::SemanticIdListElement, own)
                        .apply({site.change, owner, site.ids, site.resolver});
            }};
}

void checkItemMeanings(const Node& list, Report& report)
{
    const NodeList& items = list.list(Attr::Value);
    const Node* wanted = &list.child(Attr::SemanticIdListElement);
    const Rule& rule = *wanted ? itemAgainstListMeaning : itemsDifferInMeaning;
    std::optional<Fix> ofList;
    for (qsizetype index = 0; index < items.size(); ++index) {
        const Node& own = items[index].child(Attr::SemanticId);
        if (!*wanted)
            wanted = &own;
        if (!own || hasSameKeys(own, *wanted))
            continue;
        if (!ofList)
            ofList = listMeaningFix(list);
        const Report::Scope scope = report.enter(Step{Attr::Value, index});
        report
            .add(rule, Attr::SemanticId,
                 Tr::tr("The item's semanticId is “%1”, but all in this list must have “%2”.")
                     .arg(excerpt(referenceText(own)), excerpt(referenceText(*wanted))))
            .offer(*ofList)
            .offer(firstKeyValue(*wanted).isEmpty() ? Fix() : meaningFix(*wanted).asLastResort());
    }
}

/// Empty if the items differ.
QString commonValueType(const NodeList& items)
{
    const QString first = items.value(0).text(Attr::ValueType);
    const bool alike = std::ranges::all_of(
        items, [&](const Node& item) { return item.text(Attr::ValueType) == first; });
    return alike ? first : QString();
}

void makeAllTexts(const FixSite& site)
{
    const Fix retype = fix::retype("xs:string");
    if (site.node().text(Attr::ValueTypeListElement) != u"xs:string")
        fix::replaceKeeping(Attr::ValueTypeListElement, "xs:string").apply(site);
    const qsizetype count = site.node().list(Attr::Value).size();
    for (qsizetype index = 0; index < count; ++index) {
        const Path item = site.path / Step{Attr::Value, index};
        const Node node = site.change.at(item);
        if (node.has(Attr::ValueType) && node.text(Attr::ValueType) != u"xs:string")
            retype.apply({site.change, item, site.ids, site.resolver});
    }
}

Fix valueTypeFix(const NodeList& items)
{
    const QString common = commonValueType(items);
    if (xs::typeNamed(common))
        return fix::replaceKeeping(Tr::tr("Give the list the type of its items, %1").arg(common),
                                   Attr::ValueTypeListElement, common);
    return Fix{Tr::tr("Give the list and its items the type %1").arg("xs:string"), makeAllTexts}
        .asLastResort();
}

void checkItemValueTypes(const Node& list, Report& report)
{
    const NodeList& items = list.list(Attr::Value);
    const QString& declared = list.text(Attr::ValueTypeListElement);
    const auto odd = std::ranges::find_if(items, [&](const Node& item) {
        return item.has(Attr::ValueType) && item.text(Attr::ValueType) != declared;
    });
    // The official examples leave it out of a list without items.
    if (odd == items.end())
        return;
    report
        .add(listValueType, Attr::ValueTypeListElement,
             declared.isEmpty()
                 ? Tr::tr("A list of properties or ranges must state their value type.")
                 : Tr::tr("The list is for values of type %1, but item %2 has type %3.")
                       .arg(excerpt(declared), QString::number(odd - items.begin()),
                            excerpt(odd->text(Attr::ValueType))))
        .offer(valueTypeFix(items));
}

} // namespace

std::optional<Class> classOfItems(const Node& list)
{
    const NodeList& items = list.list(Attr::Value);
    const Class first = items.value(0).type();
    const bool alike =
        std::ranges::all_of(items, [&](const Node& item) { return item.type() == first; });
    return alike && first != Class::Foreign ? std::optional(first) : std::nullopt;
}

void checkList(const Node& list, Inspection& inspection)
{
    checkItemMeanings(list, inspection.report);
    const std::optional<Class> kind = classNamed(list.text(Attr::TypeValueListElement));
    if (!kind)
        return;
    const NodeList& items = list.list(Attr::Value);
    const auto odd = std::ranges::find_if(
        items, [&](const Node& item) { return !item.is(*kind) && item.type() != Class::Foreign; });
    if (odd != items.end())
        inspection.report
            .add(itemOfOtherKind, Attr::TypeValueListElement,
                 Tr::tr("The list is for items of kind “%1”, but item %2 is of kind “%3”.")
                     .arg(labelOf(*kind), QString::number(odd - items.begin()),
                          labelOf(odd->type())))
            .offerAll(fixesForMissing(list, *fieldOf(list.type(), Attr::TypeValueListElement),
                                      inspection.context));
    else if (kind == Class::Property || kind == Class::Range)
        checkItemValueTypes(list, inspection.report);
}

} // namespace nacre::rules
