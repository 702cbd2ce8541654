#include "model/access_rules/objects.h"

#include "model/access_rules/syntax.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"

#include <QRegularExpression>

namespace nacre::access {
namespace {

constexpr auto urlEncoding = QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals;

struct IdentifiableKind {
    Attr list;
    Class type;
    const char* route;
};

constexpr std::array identifiableKinds{
    IdentifiableKind{Attr::AssetAdministrationShells, Class::AssetAdministrationShell, "/shells"},
    IdentifiableKind{Attr::Submodels, Class::Submodel, "/submodels"},
    IdentifiableKind{Attr::ConceptDescriptions, Class::ConceptDescription,
                     "/concept-descriptions"}};

struct ObjectKey {
    QString type;
    QString value;
};

/// Of "(Submodel)urn:data, (Property)Speed". Empty for any other form.
QList<ObjectKey> keysIn(const QString& text)
{
    static const QRegularExpression separator(R"(,\s*(?=\(\w+\)))");
    static const QRegularExpression key(R"(\A\s*\((\w+)\)(.+)\z)");
    QList<ObjectKey> keys;
    for (const QString& each : text.split(separator)) {
        const auto match = key.match(each);
        if (!match.hasMatch())
            return {};
        keys.append({match.captured(1), match.captured(2).trimmed()});
    }
    return keys;
}

QList<ObjectKey> keysAt(const Node& environment, const Path& path)
{
    QList<ObjectKey> keys;
    const Node reference = referenceTo(environment, path);
    for (const Node& key : reference.list(Attr::Keys))
        keys.append({key.text(Attr::Type), key.text(Attr::Value).trimmed()});
    return keys;
}

RuleObject objectOf(const QList<ObjectKey>& keys)
{
    QStringList parts;
    for (const ObjectKey& key : keys)
        parts.append('(' + key.type + ')' + key.value);
    return {keys.size() == 1 ? ObjectKind::Identifiable : ObjectKind::Referable, parts.join(", ")};
}

QList<Path> identifiablesFor(const ObjectKey& key, const Node& environment)
{
    QList<Path> paths;
    for (const IdentifiableKind& kind : identifiableKinds) {
        if (nameOf(kind.type).compare(key.type, Qt::CaseInsensitive) != 0)
            continue;
        for (Step step{kind.list, 0}; const Node& node = environment.at(step); ++step.index) {
            if (key.value == u"*" || node.text(Attr::Id).trimmed() == key.value)
                paths.append({step});
        }
    }
    return paths;
}

QList<Path> elementsFor(const ObjectKey& key, const Node& container, const Path& path)
{
    if (key.value != u"*") {
        const std::optional<Step> step = findElement(container, key.value);
        return step ? QList<Path>{elementPath(path, *step)} : QList<Path>();
    }
    const Class type = classNamed(key.type).value_or(Class::Foreign);
    QList<Path> paths;
    for (const Step step : elementStepsOf(container)) {
        if (elementAt(container, step).is(type))
            paths.append(elementPath(path, step));
    }
    return paths;
}

QList<Path> targetsOfKeys(const QList<ObjectKey>& keys, const Node& environment)
{
    QList<Path> paths = identifiablesFor(keys.value(0), environment);
    for (const ObjectKey& key : keys.mid(1)) {
        for (const Path& path : std::exchange(paths, {}))
            paths += elementsFor(key, environment.at(path), path);
    }
    return paths;
}

/// What the routes of the HTTP API return, as keys. Empty for a route to anything else.
QList<QList<ObjectKey>> keysOfRoute(const QString& route)
{
    static const QRegularExpression single(
        R"(\A(/[a-z-]+)/([\w-]+)=*(?:/submodel-elements/([^/*]+))?(?:/?\*)?\z)");
    static const QRegularExpression separator(R"([.\[\]])");
    const auto match = single.match(route);
    QList<QList<ObjectKey>> all;
    for (const IdentifiableKind& kind : identifiableKinds) {
        const QString list = kind.route;
        if (route == list || (route.endsWith('*') && (list + '/').startsWith(route.chopped(1)))) {
            all.append({{nameOf(kind.type), "*"}});
        } else if (match.captured(1) == list) {
            const QString id = QByteArray::fromBase64(match.captured(2).toLatin1(), urlEncoding);
            QList<ObjectKey> keys{{nameOf(kind.type), id}};
            for (const QString& name : match.captured(3).split(separator, Qt::SkipEmptyParts))
                keys.append({{}, name});
            if (id != u"*")
                all.append(keys);
        }
    }
    return all;
}

QString routeOf(const QList<ObjectKey>& keys, const QString& earlier)
{
    QString route =
        earlier.section('/', 0, 1) + '/' + keys.first().value.toUtf8().toBase64(urlEncoding);
    for (qsizetype index = 1; index < keys.size(); ++index) {
        if (keys[index - 1].type == nameOf(Class::SubmodelElementList))
            route += '[' + keys[index].value + ']';
        else
            route += (index == 1 ? "/submodel-elements/" : ".") + keys[index].value;
    }
    return route + (earlier.endsWith("/*") ? "/*" : earlier.endsWith('*') ? "*" : "");
}

bool names(const RuleObject& object, const Node& environment, const Path& path)
{
    return isRuleText(object.text) && targetsOf(object, environment).contains(path);
}

} // namespace

QList<Path> targetsOf(const RuleObject& object, const Node& environment)
{
    if (!isAboutContent(object))
        return {};
    if (object.kind != ObjectKind::Route)
        return targetsOfKeys(keysIn(object.text), environment);
    QList<Path> paths;
    for (const QList<ObjectKey>& keys : keysOfRoute(object.text))
        paths += targetsOfKeys(keys, environment);
    return paths;
}

bool isAboutContent(const RuleObject& object)
{
    return object.kind == ObjectKind::Route ? !keysOfRoute(object.text).isEmpty()
                                            : object.kind <= ObjectKind::Referable;
}

bool hasWildcard(const RuleObject& object)
{
    const QList<ObjectKey> keys =
        object.kind == ObjectKind::Route ? keysOfRoute(object.text).value(0) : keysIn(object.text);
    return std::ranges::count(keys, QString("*"), &ObjectKey::value) > 0;
}

std::optional<RuleObject> objectFor(const Node& environment, const Path& path)
{
    const QList<ObjectKey> keys = keysAt(environment, path);
    const RuleObject object = objectOf(keys);
    if (hasWildcard(object) || !names(object, environment, path))
        return std::nullopt;
    return object;
}

std::optional<RuleObject> respelled(const RuleObject& object, const Node& environment,
                                    const Path& path)
{
    if (!objectFor(environment, path))
        return std::nullopt;
    QList<ObjectKey> keys = keysAt(environment, path);
    if (object.kind == ObjectKind::Route)
        return RuleObject{object.kind, routeOf(keys, object.text)};
    const QList<ObjectKey> earlier = keysIn(object.text);
    for (qsizetype index = 0; index < earlier.size(); ++index) {
        if (earlier[index].value != u"*")
            continue;
        if (keys.size() != earlier.size())
            return std::nullopt;
        keys[index] = earlier[index];
    }
    return objectOf(keys);
}

AttributeReference::AttributeReference(const QString& text) : object{ObjectKind::Referable, text}
{
    for (const Attr each : {Attr::Id, Attr::IdShort, Attr::SemanticId, Attr::Value}) {
        if (text.endsWith('#' + nameOf(each), Qt::CaseInsensitive)) {
            attr = each;
            suffix = text.right(nameOf(each).size() + 1);
            object.text.chop(suffix.size());
        }
    }
}

} // namespace nacre::access
