#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/xs_value.h"
#include "model/package/part_names.h"
#include "model/validation/fixes.h"
#include "model/validation/handover/refusal.h"

namespace nacre::rules {
namespace {

constexpr Rule propertyAgainstValueId{"AASd-007", Severity::Error,
                                      QT_TRANSLATE_NOOP("nacre", "Value and value id disagree")};
constexpr Rule qualifierAgainstValueId{"AASd-006", Severity::Error, propertyAgainstValueId.topic};
constexpr Rule minAboveMax{"min-above-max", Severity::Warning,
                           QT_TRANSLATE_NOOP("nacre", "Minimum above maximum")};
constexpr Rule againstDataType{"concept-type", Severity::Warning,
                               QT_TRANSLATE_NOOP("nacre", "Value does not fit its concept")};
constexpr Rule outsideValueList{"concept-value", Severity::Warning, againstDataType.topic};
constexpr Rule absentAttachment{"missing-attachment", Severity::Warning,
                                QT_TRANSLATE_NOOP("nacre", "File is not in the package")};
constexpr Rule attachmentOfBareFile{
    absentAttachment.code, Severity::Warning, absentAttachment.topic, [](int count) {
        return Tr::tr("%L1 File elements or pictures name an attachment, but bare JSON and XML "
                      "hold none. Ask for the AASX package, or attach the files.")
            .arg(count);
    }};
constexpr Rule unusedAttachment{"unused-attachment", Severity::Warning,
                                QT_TRANSLATE_NOOP("nacre", "Attachment that nothing uses")};

/// The xs: type whose values an IEC 61360 data type takes; empty if it takes any text.
QStringView valueTypeFor(const QString& dataType)
{
    if (dataType.startsWith(u"REAL_"))
        return u"xs:double";
    if (dataType.startsWith(u"INTEGER_"))
        return u"xs:integer";
    if (dataType == u"BOOLEAN")
        return u"xs:boolean";
    if (dataType == u"DATE")
        return u"xs:date";
    if (dataType == u"TIME")
        return u"xs:time";
    return dataType == u"TIMESTAMP" ? u"xs:dateTime" : QStringView();
}

void checkDataType(const Node& node, Attr attr, const Node& content, Report& report)
{
    const QString& value = node.text(attr);
    const QStringView wanted = valueTypeFor(content.text(Attr::DataType).toUpper());
    // A value against its own type is an error already.
    if (value.isEmpty() || wanted.isEmpty() || xs::isValid(value, wanted)
        || !xs::isValid(value, node.text(Attr::ValueType)))
        return;
    report.add(againstDataType, attr,
               Tr::tr("The concept has the data type %1, so “%2” should be a valid %3.")
                   .arg(content.text(Attr::DataType), excerpt(value), wanted.toString()));
}

void checkValueList(const Node& node, const NodeList& pairs, Report& report)
{
    const QString& value = node.text(Attr::Value);
    const QString& valueId = firstKeyValue(node.child(Attr::ValueId));
    const auto isMeant = [&](const Node& pair) {
        return pair.text(Attr::Value) == value
               || (!valueId.isEmpty() && firstKeyValue(pair.child(Attr::ValueId)) == valueId);
    };
    if (pairs.isEmpty() || std::ranges::any_of(pairs, isMeant))
        return;
    constexpr qsizetype mostOffered = 12;
    QStringList listed;
    for (const Node& pair : pairs.mid(0, mostOffered))
        listed.append(pair.text(Attr::Value));
    Problem& problem = report.add(outsideValueList, Attr::Value,
                                  Tr::tr("“%1” is not among the concept's values: %2")
                                      .arg(excerpt(value), excerpt(listed.join(", "))));
    for (const QString& each : std::as_const(listed))
        problem.offer(fix::replaceKeeping(Attr::Value, each).as(Fix::Use::Choice));
}

/// What the value list says that the node's value id stands for. Empty if it does not list the id,
/// or if the node's value is that one in any spelling of its type.
QString otherListedValue(const Node& node, const NodeList& pairs)
{
    const QString& value = node.text(Attr::Value);
    const QString& valueId = firstKeyValue(node.child(Attr::ValueId));
    QString other;
    for (const Node& pair : pairs) {
        if (valueId.isEmpty() || firstKeyValue(pair.child(Attr::ValueId)) != valueId)
            continue;
        other = pair.text(Attr::Value);
        const xs::Type* type = xs::typeNamed(node.text(Attr::ValueType));
        if (other == value || (type && std::is_eq(type->compare(other, value))))
            return {};
    }
    return other;
}

void swapBounds(const FixSite& site)
{
    const Node range = site.node();
    site.set(Attr::Min, range.value(Attr::Max));
    site.set(Attr::Max, range.value(Attr::Min));
}

} // namespace

void checkRange(const Node& range, Inspection& inspection)
{
    const xs::Type* type = xs::typeNamed(range.text(Attr::ValueType));
    const QString& min = range.text(Attr::Min);
    const QString& max = range.text(Attr::Max);
    if (type && std::is_gt(type->compare(min, max)))
        inspection.report
            .add(minAboveMax, Attr::Min,
                 Tr::tr("The minimum %1 is above the maximum %2.").arg(excerpt(min), excerpt(max)))
            .offer({Tr::tr("Swap them"), swapBounds, Fix::Use::OnRequest});
    const Node& content = inspection.context.contentOf(range.child(Attr::SemanticId));
    checkDataType(range, Attr::Min, content, inspection.report);
    checkDataType(range, Attr::Max, content, inspection.report);
}

void checkValueAgainstConcepts(const Node& node, Inspection& inspection)
{
    const QString& value = node.text(Attr::Value);
    if (value.isEmpty())
        return;
    const Node& content = inspection.context.contentOf(node.child(Attr::SemanticId));
    const NodeList& pairs = content.child(Attr::ValueList).list(Attr::ValueReferencePairs);
    // The constraints speak of the coded value itself, so its own concept goes before the list.
    QString coded = inspection.context.contentOf(node.child(Attr::ValueId)).text(Attr::Value);
    if (coded.isEmpty())
        coded = otherListedValue(node, pairs);
    if (!coded.isEmpty() && coded != value)
        inspection.report
            .add(node.type() == Class::Property ? propertyAgainstValueId : qualifierAgainstValueId,
                 Attr::Value,
                 Tr::tr("The value is “%1”, but its value id stands for “%2”.")
                     .arg(excerpt(value), excerpt(coded)))
            .offer(fix::replaceKeeping(Attr::Value, coded).as(Fix::Use::Choice))
            .offer(fix::replaceKeeping(Tr::tr("Move the value id into an extension"), Attr::ValueId,
                                       {})
                       .asLastResort(Fix::Use::Choice));
    if (content) {
        checkDataType(node, Attr::Value, content, inspection.report);
        checkValueList(node, pairs, inspection.report);
    }
}

void checkFile(const Node& node, Attr attr, Inspection& inspection)
{
    const QString& value = node.text(attr);
    if (value.isEmpty()
        || (inspection.context.handover && checkFileForHandover(node, attr, inspection))
        || value.startsWith(u"https://") || isExternalLink(value))
        return;
    const Package& package = inspection.context.snapshot.package;
    if (const Attachment* file = package.findByValue(value)) {
        inspection.uses.parts.append(file->part.name);
        return;
    }
    const bool isBare = package.parts.isEmpty() && package.payloadName.isEmpty();
    Problem& problem = inspection.report.add(
        isBare ? attachmentOfBareFile : absentAttachment, attr,
        Tr::tr("The package holds no file “%1”. Attach it, or give its web address.")
            .arg(excerpt(value)));
    problem.offerAll(choicesOfNamesakes(value, attr, package));
}

QList<Fix> choicesOfNamesakes(const QString& value, Attr attr, const Package& package)
{
    const QString name = '/' + fileNameOf(toPartName(value));
    QList<Fix> choices;
    for (const Attachment& each : package.parts) {
        if (each.part.name.endsWith(name, Qt::CaseInsensitive))
            choices.append(
                fix::replaceKeeping(attr, encodePartName(each.part.name)).as(Fix::Use::Choice));
    }
    return choices;
}

void checkUnusedAttachments(const Package& package, const QSet<QString>& used, Report& report)
{
    for (const Attachment& each : package.parts) {
        const QString& name = each.part.name;
        if (used.contains(name) || each.hasRole(PartRole::Thumbnail)
            || each.hasRole(PartRole::CoreProperties) || access::holdsRules(each))
            continue;
        report
            .add(unusedAttachment, std::nullopt,
                 Tr::tr("No File element or picture uses the attachment “%1”.").arg(excerpt(name)))
            .offer({Tr::tr("Delete the attachment"),
                    [name](const FixSite& site) { site.change.removePart(name); },
                    Fix::Use::OnRequest});
    }
}

} // namespace nacre::rules
