#include "model/access_rules/fields.h"

#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

#include <QRegularExpression>

namespace nacre::access {
namespace {

using StepKind = FieldStep::Kind;

qsizetype positionIn(const QString& digits)
{
    bool fits = false;
    const qsizetype position = digits.toLongLong(&fits);
    return digits.isEmpty() ? -1 : fits ? position : std::numeric_limits<qsizetype>::max();
}

void addElementSteps(FieldPath& field, const QString& head)
{
    static const QRegularExpression part(R"(\.([^.\[]+)|\[(\d*)\])");
    for (const auto& match : part.globalMatch(head)) {
        const QString prefix = head.left(match.capturedEnd());
        if (match.captured(1).isEmpty())
            field.steps.append(
                {StepKind::Item, prefix, {}, {Attr::Value, positionIn(match.captured(2))}});
        else
            field.steps.append({field.steps.isEmpty() ? StepKind::Search : StepKind::Child, prefix,
                                match.captured(1)});
    }
    if (field.steps.isEmpty())
        field.steps.append({StepKind::Search, head});
}

bool addMemberSteps(FieldPath& field, const QString& text)
{
    static const QRegularExpression member(R"(\A(\w+)(\[(\d*)\])?\z)");
    QString prefix = text.section('#', 0, 0) + '#';
    for (const QString& each : text.section('#', 1).split('.')) {
        const auto match = member.match(each);
        const std::optional<Attr> attr = attrNamed(match.captured(1).toStdString());
        if (!attr)
            return false;
        if (field.attr)
            field.steps.append({StepKind::Member, prefix, {}, {*std::exchange(field.attr, {})}});
        prefix += each + '.';
        if (match.captured(2).isEmpty())
            field.attr = attr;
        else
            field.steps.append(
                {StepKind::Item, prefix, {}, {*attr, positionIn(match.captured(3))}});
    }
    return true;
}

QList<Path> placesAfter(const FieldStep& step, const Node& node, const Path& path)
{
    QList<Path> places;
    if (step.kind == StepKind::Search) {
        const auto collect = [&](const Path& place, const Node& each) {
            if (each.is(Class::SubmodelElement)
                && (step.name.isEmpty() || each.text(Attr::IdShort) == step.name))
                places.append(place);
        };
        forEachReferable(node, collect, path);
    } else if (step.kind == StepKind::Child) {
        for (const Step each : elementStepsOf(node)) {
            if (elementAt(node, each).text(Attr::IdShort) == step.name)
                places.append(elementPath(path, each));
        }
    } else if (step.isOpen()) {
        for (Step each{step.step.attr, 0}; node.at(each); ++each.index)
            places.append(path / each);
    } else if (step.kind == StepKind::Member || node.at(step.step)) {
        // An absent member counts as empty.
        places.append(path / step.step);
    }
    return places;
}

} // namespace

std::optional<FieldPath> FieldPath::parse(const QString& text)
{
    static const QRegularExpression start(
        R"(\A\$(aas|sm|cd|aasdesc|smdesc|sme)((?:\.[\w-]++(?:\[\d*\])*+)*+)(#|\z))");
    static const QHash<QString, FieldRoot> roots{{"aas", FieldRoot::Shell},
                                                 {"sm", FieldRoot::Submodel},
                                                 {"sme", FieldRoot::Element},
                                                 {"cd", FieldRoot::Concept}};
    const auto match = start.match(text);
    FieldPath field{roots.value(match.captured(1), FieldRoot::Descriptor)};
    if (!match.hasMatch() || (field.root != FieldRoot::Element && !match.captured(2).isEmpty()))
        return std::nullopt;
    if (field.root == FieldRoot::Element)
        addElementSteps(field, text.section('#', 0, 0));
    if (field.root != FieldRoot::Descriptor && text.contains('#') && !addMemberSteps(field, text))
        return std::nullopt;
    return field;
}

QList<FieldHit> FieldPath::hitsFrom(const Node& environment, const Path& start,
                                    const Bindings& bindings) const
{
    qsizetype next = steps.size();
    while (
        next > 0
        && (steps[next - 1].kind == StepKind::Member || !bindings.contains(steps[next - 1].prefix)))
        --next;
    QList<FieldHit> hits{{next == 0 ? start : bindings[steps[next - 1].prefix], bindings}};
    for (const FieldStep& step : steps.mid(next)) {
        for (const FieldHit& hit : std::exchange(hits, {})) {
            for (const Path& place : placesAfter(step, environment.at(hit.path), hit.path)) {
                hits.append({place, hit.bindings});
                if (step.kind != StepKind::Member)
                    hits.last().bindings.insert(step.prefix, place);
            }
        }
    }
    return hits;
}

bool FieldPath::namesNothingIn(const Node& environment) const
{
    qsizetype count = steps.size();
    while (count > 0 && steps[count - 1].name.isEmpty())
        --count;
    return count > 0 && firstSteps(count).hitsFrom(environment, {}).isEmpty();
}

QStringList FieldPath::textsOf(const Node& node) const
{
    if (attr == Attr::SemanticId || attr == Attr::ExternalSubjectId)
        return {firstKeyValue(node.child(*attr))};
    const bool isContent = attr == Attr::Value || attr == Attr::Language;
    if (isContent && node.is(Class::MultiLanguageProperty)) {
        QStringList texts;
        for (const Node& each : node.list(Attr::Value))
            texts.append(each.text(attr == Attr::Value ? Attr::Text : Attr::Language));
        return texts;
    }
    const bool hasText = node.is(Class::Property) || node.is(Class::File) || node.is(Class::Blob);
    if (!attr || (isContent && node.is(Class::SubmodelElement) && !hasText))
        return {};
    return {node.text(*attr)};
}

bool isField(const QString& text)
{
    static const QRegularExpression field = [] {
        const QString item = R"(\[\d*\])";
        const QString reference = "(type|keys" + item + R"(\.(type|value)))";
        const QString meaning = R"(semanticId(\.)" + reference + ")?";
        const QString asset = "assetKind|assetType|globalAssetId|specificAssetIds" + item
                              + R"(\.(name|value|externalSubjectId(\.)" + reference + ")?)";
        const QString endpoint = "endpoints" + item + R"(\.(interface|protocolinformation\.href))";
        const QString submodelDescriptor = "(id|idShort|" + meaning + '|' + endpoint + ')';
        const QStringList forms{R"(aas#(id|idShort|assetInformation\.()" + asset + ")|submodels"
                                    + item + R"(\.)" + reference + ')',
                                "sm#(id|idShort|" + meaning + ')',
                                R"(sme(\.[A-Za-z][\w-]*+(?<!-)()" + item
                                    + ")*+)*+#(idShort|value|valueType|language|" + meaning + ')',
                                "cd#(id|idShort)",
                                "aasdesc#(id|idShort|" + asset + '|' + endpoint
                                    + "|submodelDescriptors" + item + R"(\.)" + submodelDescriptor
                                    + ')',
                                "smdesc#" + submodelDescriptor};
        return QRegularExpression(R"(\A\$()" + forms.join('|') + R"()\z)");
    }();
    return field.match(text).hasMatch();
}

} // namespace nacre::access
