#include "model/templates/outline.h"

#include "model/base/language.h"
#include "model/base/tr.h"
#include "model/editing/naming.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"

#include <QFile>
#include <QMutex>

#include <stdexcept>

namespace nacre {
namespace {

/// One line with the lines that are indented below it.
struct Line {
    int number = 0;
    QString word;
    QString rest;
    std::vector<Line> below = {};

    QString setting(QStringView name) const
    {
        const auto found = std::ranges::find_if(below, [&](const Line& each) {
            return each.word.startsWith('.') && QStringView(each.word).sliced(1) == name;
        });
        return found == below.end() ? QString() : found->rest;
    }
};

struct Outline {
    QHash<QString, QString> prefixes;
    QHash<QString, Line> blocks;
    std::vector<Line> templates;
};

/// The settings that become qualifiers.
const QMap<QString, QString>& qualifierTypes()
{
    static const QMap<QString, QString> types{
        {".example", "SMT/ExampleValue"},    {".default", "SMT/DefaultValue"},
        {".values", "SMT/AllowedValue"},     {".choices", "FormChoices"},
        {".range", "SMT/AllowedRange"},      {".either", "SMT/EitherOr"},
        {".also", "Nacre/OtherSemanticIds"}, {".any-value-type", "Nacre/AnyValueType"},
        {".initial", "Nacre/Initial"},       {".unless", "Nacre/Unless"},
        {".on-request", "Nacre/OnRequest"},  {".bare", "Nacre/Bare"}};
    return types;
}

Failure faultAt(const Line& line, const QString& cause)
{
    return {cause, Tr::tr("line %1").arg(line.number)};
}

std::vector<Line> linesOf(const QString& text)
{
    Line top;
    QList<std::pair<qsizetype, Line*>> open{{-1, &top}};
    int number = 0;
    for (const QStringView row : QStringView(text).split(u'\n')) {
        ++number;
        const QStringView content = row.trimmed();
        if (content.isEmpty() || content.startsWith(u'#'))
            continue;
        const qsizetype indent = content.begin() - row.begin();
        while (open.last().first >= indent)
            open.removeLast();
        const QStringView word = content.left(content.indexOf(u' '));
        std::vector<Line>& siblings = open.last().second->below;
        siblings.push_back(
            {number, word.toString(), content.sliced(word.size()).trimmed().toString()});
        open.append({indent, &siblings.back()});
    }
    return std::move(top.below);
}

QString outlineResource(const QString& name)
{
    QFile file(":/templates/" + name + ".outline");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

Result<Outline> readOutline(const QString& text)
{
    const QStringList versionLine{"outline", "1"};
    std::vector<Line> lines = linesOf(text);
    if (lines.empty() || QStringList{lines.front().word, lines.front().rest} != versionLine)
        return Failure{Tr::tr("The first line must be “outline 1”.")};
    Outline outline;
    for (Line& line : lines) {
        if (line.word == u"include") {
            const Result<Outline> included = readOutline(outlineResource(line.rest));
            if (!included)
                return included.failure().within(line.rest);
            outline.prefixes.insert(included->prefixes);
            outline.blocks.insert(included->blocks);
        } else if (line.word == u"prefix")
            outline.prefixes.insert(line.rest.section(' ', 0, 0),
                                    line.rest.section(' ', 1).trimmed());
        else if (line.word == u"block")
            outline.blocks.insert(line.rest, line);
        else if (line.word == u"template" || line.word == u"guide")
            outline.templates.push_back(std::move(line));
        else if (line.word != u"outline")
            return faultAt(line, Tr::tr("“%1” is unknown here.").arg(line.word));
    }
    return outline;
}

/// Turns one template of an outline into nodes.
class Expansion
{
public:
    explicit Expansion(const Outline& outline) : m_outline(outline) {}

    /// The submodel without its elements.
    Node head(const Line& line)
    {
        const QStringList words = line.rest.simplified().split(' ');
        const QString version = line.setting(u"version");
        m_isBare = !line.setting(u"bare").isEmpty();
        const Node administration(Class::AdministrativeInformation,
                                  {{Attr::Version, version.section('.', 0, 0)},
                                   {Attr::Revision, version.section('.', 1)}});
        return described(Node(Class::Submodel, {{Attr::IdShort, words.value(1)},
                                                {Attr::Id, line.setting(u"id")},
                                                {Attr::Administration, administration},
                                                {Attr::Kind, "Template"}}),
                         line, words.mid(2));
    }

    Result<Node> environment(const Line& line)
    {
        Node submodel = head(line);
        submodel =
            std::move(submodel).with(Attr::SubmodelElements, unlessEmpty(elementsBelow(line)));
        if (m_failure)
            return *m_failure;
        return Node(Class::Environment,
                    {{Attr::Submodels, NodeList{submodel}},
                     {Attr::ConceptDescriptions, unlessEmpty(m_concepts.values())}});
    }

private:
    QString expanded(const QString& id) const
    {
        const auto prefix = m_outline.prefixes.constFind(id.section(':', 0, 0));
        return prefix == m_outline.prefixes.cend() ? id : *prefix + id.section(':', 1);
    }

    QString allExpanded(const QString& ids) const
    {
        QStringList all;
        for (const QString& id : ids.split(';'))
            all.append(expanded(id.trimmed()));
        return all.join(';');
    }

    /// The labels (part 0) or help texts (part 1) of the lines ".en Label | Help".
    static NodeList textsOf(const Line& line, int part, Class type)
    {
        NodeList texts;
        for (const QStringView language : {u"en", u"de"}) {
            const QString text = line.setting(language).section('|', part, part).trimmed();
            if (!text.isEmpty())
                texts.append(build::langString(type, language.toString(), text));
        }
        return texts;
    }

    QString qualifierValueOf(const Line& setting) const
    {
        if (setting.word == u".also")
            return allExpanded(setting.rest);
        if (setting.word != u".default" || m_open.isEmpty())
            return setting.rest;
        // A default that repeats the label of its container is a title, and so is translated.
        const NodeList labels = textsOf(*m_open.last(), 0, Class::LangStringNameType);
        return setting.rest == textIn(labels, "en") ? textIn(labels, spokenLanguage())
                                                    : setting.rest;
    }

    Node described(Node node, const Line& line, const QStringList& ids)
    {
        for (const QString& id : ids) {
            node = id.startsWith('+')
                       ? node.withAppended(Attr::SupplementalSemanticIds,
                                           build::externalReference(expanded(id.sliced(1))))
                       : node.with(Attr::SemanticId, build::externalReference(expanded(id)));
        }
        for (const Line& each : line.below) {
            if (qualifierTypes().contains(each.word))
                node = node.withAppended(
                    Attr::Qualifiers,
                    templateQualifier(qualifierTypes()[each.word], qualifierValueOf(each)));
        }
        return std::move(node)
            .with(Attr::DisplayName, unlessEmpty(textsOf(line, 0, Class::LangStringNameType)))
            .with(Attr::Description, unlessEmpty(textsOf(line, 1, Class::LangStringTextType)));
    }

    static Node blankOfKind(const QString& kind)
    {
        static const QHash<QString, Class> classes{{"text", Class::MultiLanguageProperty},
                                                   {"group", Class::SubmodelElementCollection},
                                                   {"list", Class::SubmodelElementList},
                                                   {"reference", Class::ReferenceElement},
                                                   {"relation", Class::RelationshipElement},
                                                   {"entity", Class::Entity},
                                                   {"range", Class::Range},
                                                   {"file", Class::File},
                                                   {"blob", Class::Blob}};
        if (xs::typeNamed("xs:" + kind))
            return build::property({}, "xs:" + kind);
        const QString word = kind.section(':', 0, 0);
        const QString detail = kind.section(':', 1);
        if (!classes.contains(word))
            return {};
        Node node(classes[word]);
        if (node.is(Class::Range))
            return node.with(Attr::ValueType, "xs:" + detail);
        if (node.is(Class::Entity))
            return node.with(Attr::EntityType, detail + "Entity");
        if (node.is(Class::SubmodelElementList))
            return node.with(Attr::TypeValueListElement, "SubmodelElement");
        return detail.isEmpty() ? node : node.with(Attr::ContentType, detail);
    }

    void addConcept(const Node& element, const Line& line)
    {
        const QString id = firstKeyValue(element.child(Attr::SemanticId));
        const NodeList names = textsOf(line, 0, Class::LangStringPreferredNameTypeIec61360);
        if (m_isBare || id.isEmpty() || names.isEmpty() || id.contains(u"/Arbitrary"))
            return;
        NodeList definitions = textsOf(line, 1, Class::LangStringDefinitionTypeIec61360);
        if (definitions.isEmpty())
            definitions = textsOf(line, 0, Class::LangStringDefinitionTypeIec61360);
        Node content(Class::DataSpecificationIec61360,
                     {{Attr::PreferredName, names}, {Attr::Definition, definitions}});
        if (const QString unit = line.setting(u"unit"); !unit.isEmpty()) {
            const xs::Type* type = xs::typeNamed(element.text(Attr::ValueType));
            const bool isWhole = type && type->family == xs::Family::Integer;
            content = content.with(Attr::Unit, unit)
                          .with(Attr::DataType, isWhole ? "INTEGER_MEASURE" : "REAL_MEASURE");
        }
        m_concepts.insert(id, Node(Class::ConceptDescription,
                                   {{Attr::IdShort, toIdShort(names.first().text(Attr::Text))},
                                    {Attr::Id, id},
                                    {Attr::EmbeddedDataSpecifications,
                                     NodeList{build::embeddedIec61360(content)}}}));
    }

    /// Without its children.
    Node ownPart(const Line& line, bool isForced)
    {
        const QStringList words = line.rest.simplified().split(' ');
        std::optional<Cardinality> cardinality = Cardinality::parse(words.first());
        Node node = blankOfKind(words.value(1));
        if (!cardinality || !node) {
            m_failure = faultAt(line, Tr::tr("An element needs a name, a cardinality and a kind."));
            return Node(Class::Capability);
        }
        cardinality->min = isForced ? 1 : cardinality->min;
        node = withCardinality(described(node, line, words.mid(2)), *cardinality);
        node = std::move(node).with(Attr::IdShort, line.word == u"-" ? Value() : line.word);
        addConcept(node, line);
        return node;
    }

    Node element(const Line& line, bool isForced)
    {
        Node& known = m_ownParts[{&line, isForced}];
        if (!known)
            known = ownPart(line, isForced);
        Node node = known;
        // A line within itself stays empty, and so stands for the recursion.
        if (elementListsOf(node.type()).empty() || m_open.contains(&line))
            return node;
        m_open.append(&line);
        const NodeList children = elementsBelow(line);
        m_open.removeLast();
        if (node.is(Class::SubmodelElementList) && !children.isEmpty())
            node = node.with(Attr::TypeValueListElement, nameOf(children.first().type()))
                       .with(Attr::ValueTypeListElement, children.first().value(Attr::ValueType));
        return node.with(elementListsOf(node.type()).front(), unlessEmpty(children));
    }

    NodeList elementsBelow(const Line& line, bool isForced = false)
    {
        static const QStringList otherSettings{".en",      ".de",  ".unit", ".id",
                                               ".version", ".let", ".set"};
        NodeList elements;
        for (const Line& each : line.below) {
            if (each.word == u".let")
                m_aliases.insert(each.rest.section(' ', 0, 0), each.rest.section(' ', 1).trimmed());
            const auto block = m_outline.blocks.constFind(m_aliases.value(each.rest, each.rest));
            const bool isUse = each.word == u".use" || each.word == u".require";
            if (isUse && block != m_outline.blocks.cend())
                elements += elementsBelow(*block, each.word == u".require");
            else if (!each.word.startsWith('.'))
                elements.append(element(each, isForced));
            else if (!qualifierTypes().contains(each.word) && !otherSettings.contains(each.word))
                m_failure =
                    faultAt(each, Tr::tr("“%1” is unknown here.").arg(each.word + ' ' + each.rest));
        }
        return elements;
    }

    const Outline& m_outline;
    bool m_isBare = false;
    QHash<QString, QString> m_aliases;
    QHash<std::pair<const Line*, bool>, Node> m_ownParts;
    QList<const Line*> m_open;
    QMap<QString, Node> m_concepts;
    std::optional<Failure> m_failure;
};

} // namespace

Result<QList<TemplatePtr>> parseOutline(const QString& text)
{
    Result<Outline> read = readOutline(text);
    if (!read)
        return read.failure();
    const auto outline = std::make_shared<const Outline>(std::move(*read));
    QList<TemplatePtr> templates;
    for (const Line& line : outline->templates) {
        Template::Summary summary =
            Template::Summary::of(line.rest.section(' ', 0, 0), Expansion(*outline).head(line));
        summary.isListed = line.word == u"template";
        summary.set = line.setting(u"set");
        templates.append(std::make_shared<Template>(
            summary, [outline, &line] { return Expansion(*outline).environment(line); }));
    }
    return templates;
}

QList<TemplatePtr> outlinedTemplates(const QString& name)
{
    static QMutex mutex;
    static QHash<QString, QList<TemplatePtr>> known;
    const QMutexLocker lock(&mutex);
    if (known.contains(name))
        return known[name];
    const Result<QList<TemplatePtr>> templates = parseOutline(outlineResource(name));
    if (!templates)
        throw std::logic_error(templates.failure().inFile(name).message().toStdString());
    return known[name] = *templates;
}

} // namespace nacre
