#include "model/formats/legacy/node_upgrader.h"

#include "model/formats/legacy/old_tree.h"
#include "model/formats/legacy/vocabulary.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/patterns.h"

#include <QHash>

namespace nacre::legacy {
namespace {

std::optional<Class> elementClassOf(const Node& old)
{
    const std::optional<Class> type = classForOldName(classNameIn(old));
    return type && isA(*type, Class::SubmodelElement) && !isAbstract(*type) ? type : std::nullopt;
}

/// Whether `old` is one item of a list of `type`, as opposed to something around several.
bool isItemOf(const Node& old, Class type)
{
    if (foreignKindOf(old) == ForeignKind::Array)
        return false;
    if (isA(type, Class::SubmodelElement))
        return elementClassOf(old).has_value();
    if (type == Class::Reference)
        return isOldReference(old);
    if (isA(type, Class::AbstractLangString))
        return memberIn(old, {u"text"}) || !ownText(old).isEmpty();
    if (type == Class::EmbeddedDataSpecification)
        return static_cast<bool>(memberIn(old, {u"dataSpecificationContent"}));
    if (type == Class::OperationVariable && memberIn(old, {u"idShort"}))
        return true;
    return std::ranges::any_of(membersIn(old), [type](const Node& member) {
        return fieldForOldName(type, nameIn(member)) != nullptr;
    });
}

/// The one text that stands for `old` in this field. Empty if taking one would be a guess.
QString textFor(const Node& old, const Field& field)
{
    if (field.text == TextType::Identifier)
        return identifierIn(old);
    const bool isValue = field.text == TextType::TypedValue || field.text == TextType::Path
                         || field.text == TextType::Base64;
    return isValue ? ownText(old) : contentOf(old).value(0);
}

/// An old file lists the levels that apply. Null if it lists anything else.
Node withLevels(Node levels, const Node& old)
{
    if (!levels) {
        levels = Node(Class::LevelType);
        for (const Field& field : fieldsOf(Class::LevelType))
            levels = levels.with(field.attr, "false");
    }
    for (const QString& name : contentOf(old)) {
        const Field* field = fieldForOldName(Class::LevelType, name.trimmed());
        if (!field)
            return {};
        levels = levels.with(field->attr, "true");
    }
    return levels;
}

} // namespace

Node NodeUpgrader::upgradeEnvironment(const Node& old)
{
    m_submodelIds = submodelIdsIn(old);
    Node environment = upgradeMembers(old, Class::Environment);
    if (m_kept.isEmpty())
        return environment;
    // An environment has no extensions, so its first shell, submodel or concept takes them.
    if (environment.members().empty()) {
        m_report.count(Change::Shell);
        environment = environment.withAppended(
            Attr::AssetAdministrationShells,
            withDefaults(Node(Class::AssetAdministrationShell,
                              {{Attr::IdShort, "Assets"}, {Attr::Id, "urn:nacre:assets"}})));
    }
    const Path first{{environment.members().front().attr, 0}};
    return std::move(environment).updated(first, [this](const Node& node) {
        return withKept(node);
    });
}

Node NodeUpgrader::upgrade(const Node& old, Class type)
{
    if (isA(type, Class::Referable))
        return upgradeReferable(old, isAbstract(type) ? *elementClassOf(old) : type);
    if (contentOf(old).isEmpty() && ownText(memberIn(old, {u"type"})).isEmpty())
        return {};
    if (isA(type, Class::AbstractLangString))
        return upgradeLangString(old, type);
    if (type == Class::EmbeddedDataSpecification)
        return upgradeSpecification(old);
    if (type == Class::Reference) {
        const auto [reference, isComplete] = upgradeReference(old, m_submodelIds);
        if (!isComplete)
            keep(old, nameIn(old).isEmpty() ? "reference" : nameIn(old));
        if (reference)
            m_report.count(Change::Reference);
        return reference;
    }
    const Node node = upgradeMembers(old, type);
    return node.members().empty() ? Node() : withDefaults(node);
}

Node NodeUpgrader::upgradeReferable(const Node& old, Class type)
{
    if (type == Class::Submodel) {
        m_submodelKind = literalFor(TextType::ModellingKind, ownText(memberIn(old, {u"kind"})));
        if (m_submodelKind.isEmpty())
            m_submodelKind = "Instance";
    }
    if (memberIn(old, {u"identification"}))
        m_report.count(Change::Identifier);
    const NodeList ofHolder = std::exchange(m_kept, {});
    m_way.append(old);
    Node node = withKept(withDefaults(upgradeMembers(old, type)));
    m_way.removeLast();
    m_kept = ofHolder;
    return node;
}

Node NodeUpgrader::upgradeMembers(const Node& old, Class type)
{
    Node node(type);
    keep(old.without(Attr::Foreign), "text");
    for (const Node& member : membersIn(old)) {
        if (!isBookkeeping(member, old) || fieldForOldName(type, nameIn(member)))
            node = withMember(node, member);
    }
    return node;
}

Node NodeUpgrader::withMember(const Node& node, const Node& old)
{
    const QString& name = nameIn(old);
    const Field* field = fieldForOldName(node.type(), name);
    if (field && field->shape == Shape::List) {
        NodeList items = node.list(field->attr);
        collectItems(old, name, field->target, items);
        return node.with(field->attr, unlessEmpty(items));
    }
    if (field && field->target == Class::LevelType && !contentOf(old).isEmpty()) {
        if (const Node levels = withLevels(node.child(field->attr), old))
            return node.with(field->attr, levels);
    } else if (field && !node.has(field->attr)) {
        return node.with(field->attr, field->shape == Shape::Text
                                          ? unlessEmpty(upgradeText(old, *field))
                                          : Value(upgrade(old, field->target)));
    }
    const bool isElement = node.is(Class::SubmodelElement);
    // An element now has the kind of its submodel, so only another kind is worth keeping.
    const bool repeatsKind = isElement && name == u"kind"
                             && literalFor(TextType::ModellingKind, ownText(old)) == m_submodelKind;
    if (isElement && name == u"parent" && repeatsItsPlace(old))
        m_report.count(Change::Parent);
    else if (!repeatsKind)
        keep(old, name);
    return node;
}

/// Whether the reference names just the referables around the current one, from the inside out.
bool NodeUpgrader::repeatsItsPlace(const Node& parent) const
{
    const QStringList names = contentOf(parent);
    const auto isNameOf = [](const QString& name, const Node& holder) {
        return name == ownText(memberIn(holder, {u"idShort"}))
               || name == identifierIn(memberIn(holder, {u"identification", u"id"}));
    };
    return !names.isEmpty() && names.size() < m_way.size()
           && std::equal(names.rbegin(), names.rend(), m_way.rbegin() + 1, isNameOf);
}

/// Fills in what was optional once, and is required now.
Node NodeUpgrader::withDefaults(Node node)
{
    const auto supply = [&node](Attr attr, const Value& value) {
        const Field* field = fieldOf(node.type(), attr);
        const bool lacks = field && field->isRequired(Version::V30) && !node.has(attr);
        if (lacks)
            node = node.with(attr, value);
        return lacks;
    };
    if (supply(Attr::ValueType, "xs:string"))
        m_report.count(Change::ValueType);
    const bool lackedDirection = supply(Attr::Direction, "output");
    if (supply(Attr::State, "on") || lackedDirection)
        m_report.count(Change::Event);
    if (supply(Attr::AssetKind, "NotApplicable"))
        m_report.count(Change::AssetKind);
    if (node.is(Class::AssetAdministrationShell) && !node.has(Attr::AssetInformation))
        supply(Attr::AssetInformation, withDefaults(Node(Class::AssetInformation)));
    if (node.is(Class::SubmodelElementList)) {
        const Node first = node.list(Attr::Value).value(0);
        supply(Attr::TypeValueListElement, nameOf(first ? first.type() : Class::SubmodelElement));
    }
    return node;
}

QString NodeUpgrader::upgradeText(const Node& old, const Field& field)
{
    const QString text = textFor(old, field);
    const bool isEnumeration = !ruleOf(field.text, Version::V30).literals.isEmpty();
    const QString upgraded = isEnumeration ? literalFor(field.text, text) : text;
    // The old INTEGER did not say whether it counts or measures.
    const bool isNarrowed =
        upgraded == u"INTEGER_COUNT" && !text.contains(u"count", Qt::CaseInsensitive);
    if (contentOf(old).size() > 1 || upgraded.isEmpty() || isNarrowed)
        keep(old, nameIn(old));
    if (text.isEmpty())
        return {};
    if (field.text == TextType::XsType && upgraded != text) {
        m_report.count(Change::ValueType);
        return upgraded.isEmpty() ? widerValueType(text) : upgraded;
    }
    return upgraded;
}

void NodeUpgrader::collectItems(const Node& old, const QString& name, Class type, NodeList& items)
{
    if (isItemOf(old, type)) {
        if (type == Class::OperationVariable)
            items += upgradeVariables(old);
        else if (const Node item = upgrade(old, type))
            items.append(item);
        return;
    }
    keep(old.without(Attr::Foreign), name);
    for (const Node& member : membersIn(old)) {
        if (isItemOf(member, type) || isWrapper(nameIn(member))
            || foreignKindOf(member) == ForeignKind::Array)
            collectItems(member, name, type, items);
        else if (!isBookkeeping(member, old))
            keep(member, nameIn(member).isEmpty() ? name : nameIn(member));
    }
}

Node NodeUpgrader::upgradeLangString(const Node& old, Class type)
{
    const Node textMember = memberIn(old, {u"text"});
    const QString text = ownText(textMember ? textMember : old);
    const QString language = ownText(memberIn(old, {u"lang", u"language"}));
    QStringList rest = contentOf(old);
    rest.removeOne(text);
    rest.removeOne(language);
    if (text.isEmpty() || !rest.isEmpty())
        keep(old, "text");
    if (text.isEmpty())
        return {};
    if (membersIn(old).isEmpty() && nameIn(old) != u"langString") {
        m_report.count(Change::Language);
        return build::langString(type, "en", text);
    }
    const QString tag = patterns::canonicalLanguageTag(language);
    if (tag != language)
        m_report.count(Change::LanguageCase);
    return Node(type, {{Attr::Language, unlessEmpty(tag)}, {Attr::Text, text}});
}

/// One for each element in the old variable.
NodeList NodeUpgrader::upgradeVariables(const Node& old)
{
    if (contentOf(old).isEmpty())
        return {};
    NodeList elements;
    const Node value = memberIn(old, {u"value"});
    const bool holdsElement = !membersIn(value).isEmpty() && !elementClassOf(old);
    if (holdsElement) {
        NodeList rest = membersIn(old);
        rest.removeOne(value);
        keep(old.with(Attr::Foreign, rest), "operationVariable");
        collectItems(value, "operationVariable", Class::SubmodelElement, elements);
    } else {
        // In V1 a variable could be an element itself, with a data type and no value.
        NodeList members = membersIn(old);
        for (Node& member : members) {
            if (nameIn(member) == u"dataType")
                member = member.with(Attr::Name, "valueType");
        }
        elements.append(upgradeReferable(old.with(Attr::Foreign, members),
                                         elementClassOf(old).value_or(Class::Property)));
    }
    for (Node& element : elements)
        element = Node(Class::OperationVariable, {{Attr::Value, element}});
    return elements;
}

Node NodeUpgrader::upgradeSpecification(const Node& old)
{
    const Node holder = memberIn(old, {u"dataSpecificationContent"});
    const Node wrapped =
        memberIn(holder, {u"dataSpecificationIEC61360", u"dataSpecificationIec61360"});
    const Node content = wrapped && membersIn(holder).size() == 1 ? wrapped : holder;
    const bool isOther = memberIn(content, {u"unitName", u"dataSpecificationPhysicalUnit"})
                         || !isItemOf(content, Class::DataSpecificationIec61360);
    const auto isSaidAlready = [&](const Node& member) {
        const QStringList texts = contentOf(member);
        const bool namesTemplate =
            nameIn(member).endsWith(u"dataSpecification", Qt::CaseInsensitive) && texts.size() == 1
            && texts.first().contains(u"61360");
        return member.identity() == holder.identity() || namesTemplate;
    };
    NodeList rest = membersIn(old);
    if (!isOther || contentOf(holder).isEmpty())
        rest.removeIf(isSaidAlready);
    keep(old.with(Attr::Foreign, rest), "dataSpecification");
    const Node upgraded = isOther ? Node() : upgrade(content, Class::DataSpecificationIec61360);
    if (!upgraded)
        return {};
    m_report.count(Change::DataSpecification);
    return build::embeddedIec61360(upgraded);
}

void NodeUpgrader::keep(const Node& old, const QString& name)
{
    if (contentOf(old).join(QString()).trimmed().isEmpty())
        return;
    constexpr qsizetype roomForName = 100;
    const QString extensionName = "legacy/" + name.left(roomForName);
    m_report.countKept(extensionName);
    m_kept.append(
        build::extension(extensionName, m_syntax == Syntax::Json ? jsonOf(old) : outlineOf(old)));
}

Node NodeUpgrader::withKept(const Node& referable)
{
    if (m_kept.isEmpty())
        return referable;
    NodeList extensions = referable.list(Attr::Extensions);
    QHash<QString, int> uses;
    for (const Node& each : std::as_const(extensions))
        ++uses[each.text(Attr::Name)];
    for (const Node& kept : std::exchange(m_kept, {})) {
        const QString& name = kept.text(Attr::Name);
        const int use = ++uses[name];
        extensions.append(use == 1 ? kept
                                   : kept.with(Attr::Name, name + '/' + QString::number(use)));
    }
    return referable.with(Attr::Extensions, extensions);
}

} // namespace nacre::legacy
