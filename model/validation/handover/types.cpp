#include "model/base/tr.h"
#include "model/editing/actions/converting.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/patterns.h"
#include "model/validation/fixes.h"
#include "model/validation/handover/refusal.h"

#include <QRegularExpression>

#include <cmath>
#include <limits>

namespace nacre::rules {
namespace {

constexpr const char* valueTopic = QT_TRANSLATE_NOOP("nacre", "Value that receivers refuse");
constexpr const char* listTopic = QT_TRANSLATE_NOOP("nacre", "List that receivers refuse");
constexpr Refusal unsignedInt{"portable-unsigned-int", Basyx1,
                              QT_TRANSLATE_NOOP("nacre", "Value type that receivers refuse")};
constexpr Refusal remoteTime{"portable-date", Basyx, valueTopic};
constexpr Refusal hugeNumber{"portable-float", TestEngines, valueTopic};
constexpr Refusal unescapedUri{"portable-any-uri", AasCore31, valueTopic};
constexpr Refusal vagueList{"portable-list-type", Basyx | TestEngines, listTopic};
constexpr Refusal untypedList{"portable-list-value-type", Basyx | AasCore30, listTopic};
constexpr Refusal respelledMeaning{"portable-list-semantics", Basyx | TestEngines, listTopic};

void checkUnsignedInt(const Node& node, Attr attr, Inspection& inspection)
{
    if (const QString portable = build::portableValueType(node.text(attr));
        portable != node.text(attr))
        refuse(inspection, unsignedInt, attr,
               Tr::tr("The type is xs:unsignedInt. xs:unsignedLong holds all its values."),
               {fix::replaceKeeping(attr, portable)});
}

/// Python's dates know the years 1 to 9999, and no hour 24.
unsigned receiversRefusingTime(const QString& text, xs::Family family)
{
    static const QRegularExpression oddYear(R"(\A(-|\d{5}))");
    static const QRegularExpression hour24(R"((\A|T)24:)");
    using enum xs::Family;
    // A day with a zone is put into the year 1970, which had no 29 February.
    if ((family == MonthDay && text.startsWith(u"--02-29") && text != u"--02-29")
        || ((family == Date || family == DateTime) && text.contains(oddYear)))
        return Basyx;
    const bool isRefused = ((family == Year || family == YearMonth) && text.contains(oddYear))
                           || ((family == Time || family == DateTime) && text.contains(hour24));
    return isRefused ? Basyx1 : 0U;
}

void refuseRemoteTime(const QString& text, xs::Family family, Attr attr, const Fix& fix,
                      Inspection& inspection)
{
    if (const unsigned receivers = receiversRefusingTime(text, family); receivers != 0)
        refuse(inspection, {remoteTime.code, receivers, remoteTime.topic}, attr,
               Tr::tr("“%1” has the hour 24, a year outside 1 to 9999, or a leap day with a zone.")
                   .arg(excerpt(text)),
               {fix.asLastResort()});
}

bool isAtTheLimit(const QString& text, xs::Family family)
{
    if ((family != xs::Family::Float && family != xs::Family::Double) || text.endsWith(u"INF"))
        return false;
    return std::abs(text.toDouble()) >= (family == xs::Family::Float
                                             ? std::numeric_limits<float>::max()
                                             : std::numeric_limits<double>::max());
}

void checkValueForHandover(const Node& node, Attr attr, Inspection& inspection)
{
    const xs::Type* type = xs::typeNamed(node.text(Attr::ValueType));
    const QString& text = node.text(attr);
    if (!type || text.isEmpty() || !type->allows(text))
        return;
    refuseRemoteTime(text, type->family, attr, fix::retype("xs:string"), inspection);
    if (isAtTheLimit(text, type->family))
        refuse(inspection, hugeNumber, attr,
               Tr::tr("%1 is at the limit of its type.").arg(excerpt(text)),
               {fix::retype(type->family == xs::Family::Float ? "xs:double" : "xs:string")
                    .asLastResort()});
    else if (type->family == xs::Family::Uri && inspection.version() > Version::V30
             && !patterns::isUriReference(text))
        refuse(inspection, unescapedUri, attr,
               Tr::tr("“%1” must be a URI, with spaces and special characters escaped.")
                   .arg(excerpt(text)),
               {fix::replaceKeeping(attr, asUriReference(text))});
}

void makeCollection(const FixSite& site)
{
    const Node list = site.node();
    for (const Attr attr : {Attr::OrderRelevant, Attr::SemanticIdListElement,
                            Attr::TypeValueListElement, Attr::ValueTypeListElement})
        fix::keep(site, nameOf(attr), list.value(attr));
    // An item without a semanticId has that of its list, which a collection cannot state.
    for (Step step{Attr::Value, 0}; list.at(step); ++step.index) {
        if (!list.at(step).has(Attr::SemanticId) && list.at(step).is(Class::SubmodelElement))
            site.change.set(site.path / step, Attr::SemanticId,
                            list.value(Attr::SemanticIdListElement));
    }
    convertElementTo(site.change, site.path, Class::SubmodelElementCollection, "en");
}

void checkListType(const Node& list, Inspection& inspection)
{
    const std::optional<Class> stated = classNamed(list.text(Attr::TypeValueListElement));
    const NodeList& items = list.list(Attr::Value);
    if (items.isEmpty() && (stated == Class::Property || stated == Class::Range)
        && !list.has(Attr::ValueTypeListElement))
        refuse(inspection, untypedList, Attr::ValueTypeListElement,
               Tr::tr("A list of properties or ranges must state their value type."),
               {fix::set(Attr::ValueTypeListElement, "xs:string")});
    // Items that are not even of the stated kind are an error already.
    if (!stated || items.isEmpty()
        || !std::ranges::all_of(items, [&](const Node& item) { return item.is(*stated); }))
        return;
    const std::optional<Class> actual = classOfItems(list);
    if (!actual)
        refuse(inspection, vagueList, Attr::TypeValueListElement,
               Tr::tr("The items of the list are of different kinds."),
               {{.label = Tr::tr("Make the list a collection"),
                 .apply = makeCollection,
                 .comesLate = true}});
    else if (actual != stated)
        refuse(inspection, vagueList, Attr::TypeValueListElement,
               Tr::tr("The list is for any “%1”, instead of naming its items' kind “%2”.")
                   .arg(labelOf(*stated), labelOf(*actual)),
               {fix::replaceKeeping(Attr::TypeValueListElement, nameOf(*actual))});
}

void checkMeaningSpellings(const Node& list, Inspection& inspection)
{
    Node wanted = list.child(Attr::SemanticIdListElement);
    for (Step step{Attr::Value, 0}; const Node& item = list.at(step); ++step.index) {
        const Node& own = item.child(Attr::SemanticId);
        if (!wanted)
            wanted = own;
        if (!own || own == wanted || referenceText(own) != referenceText(wanted))
            continue;
        const QString label = Tr::tr("Spell it as the list does");
        const Report::Scope scope = inspection.report.enter(step);
        refuse(inspection, respelledMeaning, Attr::SemanticId,
               Tr::tr("The item's semanticId has other types than the rest of the list."),
               {own.has(Attr::ReferredSemanticId)
                    ? fix::replaceKeeping(label, Attr::SemanticId, wanted)
                    : fix::set(label, Attr::SemanticId, wanted)});
    }
}

} // namespace

void checkTypesForHandover(const Node& node, Inspection& inspection)
{
    if (node.has(Attr::ValueType)) {
        checkUnsignedInt(node, Attr::ValueType, inspection);
        for (const Attr attr : {Attr::Value, Attr::Min, Attr::Max})
            checkValueForHandover(node, attr, inspection);
    } else if (node.type() == Class::SubmodelElementList) {
        checkUnsignedInt(node, Attr::ValueTypeListElement, inspection);
        checkListType(node, inspection);
        checkMeaningSpellings(node, inspection);
    } else if (const QString& time = node.text(Attr::LastUpdate); !time.isEmpty()) {
        refuseRemoteTime(time, xs::Family::DateTime, Attr::LastUpdate,
                         fix::moveToExtension(Attr::LastUpdate), inspection);
    }
}

} // namespace nacre::rules
