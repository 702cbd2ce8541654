#include "model/templates/slot.h"

#include "model/editing/actions/values.h"
#include "model/editing/naming.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"

#include <QRegularExpression>

namespace nacre {
namespace {

QStringList valuesIn(const QString& text)
{
    static const QRegularExpression separator(R"(\s*;\s*)");
    return text.trimmed().split(separator, Qt::SkipEmptyParts);
}

void readName(Slot& slot)
{
    static const QRegularExpression counter(R"(__(\d+)__|\{(\d+)\})");
    static const QRegularExpression arbitrary(R"(\A\{?arbitrary)",
                                              QRegularExpression::CaseInsensitiveOption);
    const QString idShort = slot.prototype.text(Attr::IdShort).trimmed();
    const bool isElement = slot.type() != Class::Submodel;
    const bool hasArbitraryName = isElement && idShort.contains(arbitrary);
    slot.isFree = slot.semanticId.contains(u"/SMT/General/Arbitrary")
                  || (hasArbitraryName && slot.semanticId.isEmpty());
    slot.hasFreeName = slot.isFree || hasArbitraryName || idShort.startsWith('{');
    slot.name = idShort.isEmpty() || hasArbitraryName
                    ? QString(nameOf(slot.type())).replace("SubmodelElement", "")
                    : toIdShort(QString(idShort).replace(counter, isElement ? "\\1\\2" : ""));
    if (idShort.contains(counter))
        slot.cardinality = {1, Cardinality::many};
    if (slot.isFree)
        slot.cardinality = {0, Cardinality::many};
}

void readQualifier(Slot& slot, const Node& qualifier)
{
    const QString type = bareTypeOf(qualifier);
    const QString value = qualifier.text(Attr::Value).trimmed();
    if (type.startsWith(u"example") && slot.example.isEmpty())
        slot.example = value;
    else if (type == u"defaultvalue" || type == u"initialvalue")
        slot.defaultValue = value;
    else if (type.startsWith(u"allowedvalue"))
        slot.allowedValues += valuesIn(value);
    else if (type == u"formchoices")
        slot.choices = valuesIn(value);
    else if (type == u"allowedrange")
        slot.range = AllowedRange::parse(value);
    else if (type == u"eitheror")
        slot.eitherOr = value;
    else if (type == u"allowedidshort" || type == u"editidshort")
        slot.hasFreeName = slot.hasFreeName || value.compare(u"false", Qt::CaseInsensitive) != 0;
    else if (type == u"forminfo" && slot.helpTexts.isEmpty())
        slot.helpTexts = {build::langString(Class::LangStringTextType, "en", value)};
    else if (type == u"nacre/othersemanticids")
        slot.otherSemanticIds = valuesIn(value);
    else if (type == u"nacre/anyvaluetype")
        slot.takesAnyValueType = true;
    else if (type == u"nacre/bare")
        slot.isBare = true;
    else if (type == u"nacre/onrequest")
        slot.isCheckedOnRequest = true;
    else if (type == u"nacre/initial")
        slot.isInitial = true;
    else if (type == u"nacre/unless")
        slot.unless = value;
}

void readHints(Slot& slot, const Resolver& concepts)
{
    static const QRegularExpression patternSign(R"([\\\[*^$])");
    slot.helpTexts = slot.prototype.list(Attr::Description);
    for (const Node& qualifier : slot.prototype.list(Attr::Qualifiers))
        readQualifier(slot, qualifier);
    if (slot.example.isEmpty() && hasTypableValue(slot.prototype))
        slot.example = valueText(slot.prototype, {.locale = QLocale::c()});
    if (slot.prototype.text(Attr::ValueType) == u"xs:boolean") {
        slot.defaultValue = slot.defaultValue.toLower();
        slot.allowedValues.clear();
        slot.choices.clear();
    }
    if (slot.choices.isEmpty() && slot.allowedValues.filter(patternSign).isEmpty())
        slot.choices = slot.allowedValues.join('|').split('|', Qt::SkipEmptyParts);

    const Node content = definingContentOf(slot.prototype, concepts);
    if (slot.helpTexts.isEmpty())
        slot.helpTexts = content.list(Attr::Definition);
    if (slot.choices.isEmpty() && slot.type() == Class::Property) {
        for (const Node& pair : content.child(Attr::ValueList).list(Attr::ValueReferencePairs))
            slot.choices.append(pair.text(Attr::Value));
    }
}

} // namespace

std::optional<AllowedRange> AllowedRange::parse(const QString& text)
{
    static const QRegularExpression interval(
        R"(\A([\[\](]?)\s*([^,;\s]*?)\s*(?:[,;]|\.\.|To)\s*([^,;\s]*?)\s*([\[\])]?)\z)");
    const QRegularExpressionMatch match = interval.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const auto bound = [&](int group, double open) {
        bool isNumber = false;
        const double number =
            match.captured(group).replace("Zero", "0").replace("One", "1").toDouble(&isNumber);
        return isNumber && std::isfinite(number) ? number : open;
    };
    AllowedRange range{text};
    range.min = bound(2, range.min);
    range.max = bound(3, range.max);
    range.excludesMin = match.captured(1) == u"(" || match.captured(1) == u"]";
    range.excludesMax = match.captured(4) == u")" || match.captured(4) == u"[";
    return range;
}

bool AllowedRange::contains(double number) const
{
    return (excludesMin ? number > min : number >= min)
           && (excludesMax ? number < max : number <= max);
}

QString Slot::label(const QString& language) const
{
    if (QString shown = textIn(prototype.list(Attr::DisplayName), language); !shown.isEmpty())
        return shown;
    for (const Node& qualifier : prototype.list(Attr::Qualifiers)) {
        if (bareTypeOf(qualifier) == u"formtitle" && !qualifier.text(Attr::Value).isEmpty())
            return qualifier.text(Attr::Value);
    }
    return prototype.has(Attr::IdShort) && !isFree ? name : labelOf(type());
}

QString Slot::help(const QString& language) const
{
    const QString text = textIn(helpTexts, language);
    return text == label(language) ? QString() : text;
}

const Slot* Slot::child(QStringView childName) const
{
    const auto found = std::ranges::find(children, childName, &Slot::name);
    return found == children.end() ? nullptr : *found;
}

SlotTree::SlotTree(const Node& submodel, const Resolver& concepts)
{
    QList<const Slot*> ancestors;
    add(submodel, concepts, ancestors);
    for (const auto& [slot, ancestor] : std::as_const(m_recursions)) {
        slot->children = ancestor->children;
        slot->isRecursive = true;
    }
}

Slot& SlotTree::add(const Node& node, const Resolver& concepts, QList<const Slot*>& ancestors)
{
    Slot& slot = m_slots.emplace_back();
    slot.prototype = node;
    slot.semanticId = plainIdOf(node.child(Attr::SemanticId));
    slot.isListItem =
        !ancestors.isEmpty() && ancestors.last()->type() == Class::SubmodelElementList;
    slot.takesAnyValueType = !ancestors.isEmpty() && ancestors.last()->takesAnyValueType;
    slot.isBare = !ancestors.isEmpty() && ancestors.last()->isBare;
    readName(slot);
    readHints(slot, concepts);
    slot.cardinality = statedCardinalityOf(node).value_or(slot.cardinality);
    // Templates write "One" on the item of a list and mean what each item looks like.
    if (slot.isListItem && slot.cardinality.max == 1)
        slot.cardinality.max = Cardinality::many;

    ancestors.append(&slot);
    for (const Step step : elementStepsOf(node)) {
        Slot& child = add(elementAt(node, step), concepts, ancestors);
        child.list = step.attr;
        slot.children.append(&child);
    }
    ancestors.removeLast();

    if (slot.children.isEmpty() && !slot.semanticId.isEmpty() && !slot.isFree) {
        const auto same = std::find_if(ancestors.rbegin(), ancestors.rend(), [&](const Slot* each) {
            return each->semanticId == slot.semanticId && each->type() == slot.type();
        });
        if (same != ancestors.rend())
            m_recursions.append({&slot, *same});
    }
    return slot;
}

bool isTemplateQualifier(const Node& qualifier)
{
    static const QRegularExpression known(
        R"(\A(cardinality|multiplicity|form[a-z]+|edit[a-z]+|preset[a-z]+|allowed.*|example.*|)"
        R"((default|initial)value|eitheror|naming|requiredlang|constraint|select|comment|)"
        R"(enumeration|data type)\z)");
    return qualifier.text(Attr::Kind) == u"TemplateQualifier"
           || qualifier.text(Attr::Type).trimmed().startsWith(u"SMT/")
           || bareTypeOf(qualifier).contains(known);
}

QString plainIdOf(const Node& reference)
{
    const QString& id = firstKeyValue(reference);
    return id.contains(u' ') || id.contains(u'\n') ? id.simplified().remove(u' ') : id.trimmed();
}

} // namespace nacre
