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
    const char* root;
};

constexpr std::array identifiableKinds{
    IdentifiableKind{Attr::AssetAdministrationShells, Class::AssetAdministrationShell, "/shells",
                     "$aas"},
    IdentifiableKind{Attr::Submodels, Class::Submodel, "/submodels", "$sm"},
    IdentifiableKind{Attr::ConceptDescriptions, Class::ConceptDescription, "/concept-descriptions",
                     "$cd"}};

struct ObjectKey {
    QString type;
    QString value;
};

/// Of "Modes[0].Speed", which does not tell the classes.
QList<ObjectKey> keysOfNames(const QString& names)
{
    static const QRegularExpression separator(R"([.\[\]])");
    QList<ObjectKey> keys;
    for (const QString& name : names.split(separator, Qt::SkipEmptyParts))
        keys.append({{}, name});
    return keys;
}

QString namesOfKeys(const QList<ObjectKey>& keys)
{
    static const QRegularExpression position(R"(\A\d+\z)");
    QString names;
    for (const ObjectKey& key : keys) {
        if (names.isEmpty())
            names = key.value;
        else
            names += position.match(key.value).hasMatch() ? '[' + key.value + ']' : '.' + key.value;
    }
    return names;
}

/// Empty for any other form.
QList<ObjectKey> keysInBasyxForm(const QString& text)
{
    static const QRegularExpression form(
        R"re(\A\s*(\$[a-z]+)\s*\(\s*"([^"]+)"\s*\)\s*(?:\.\s*([\w.\[\]-]+)\s*)?\z)re");
    const auto match = form.match(text);
    const QList<ObjectKey> elements = keysOfNames(match.captured(3));
    if (match.captured(1) == u"$sme" && !elements.isEmpty())
        return QList<ObjectKey>{{nameOf(Class::Submodel), match.captured(2)}} + elements;
    for (const IdentifiableKind& kind : identifiableKinds) {
        if (match.captured(1) == kind.root && match.captured(3).isEmpty())
            return {{nameOf(kind.type), match.captured(2)}};
    }
    return {};
}

/// Of "(Submodel)urn:data, (Property)Speed", or of BaSyx Go's form. Empty for any other.
QList<ObjectKey> keysIn(const QString& text)
{
    if (text.trimmed().startsWith('$'))
        return keysInBasyxForm(text);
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
    const auto match = single.match(route);
    QList<QList<ObjectKey>> all;
    for (const IdentifiableKind& kind : identifiableKinds) {
        const QString list = kind.route;
        if (route == list || (route.endsWith('*') && (list + '/').startsWith(route.chopped(1)))) {
            all.append({{nameOf(kind.type), "*"}});
        } else if (match.captured(1) == list) {
            const QString id = QByteArray::fromBase64(match.captured(2).toLatin1(), urlEncoding);
            if (id != u"*")
                all.append(QList<ObjectKey>{{nameOf(kind.type), id}}
                           + keysOfNames(match.captured(3)));
        }
    }
    return all;
}

QString routeOf(const QList<ObjectKey>& keys, const QString& earlier)
{
    QString route =
        earlier.section('/', 0, 1) + '/' + keys.first().value.toUtf8().toBase64(urlEncoding);
    if (keys.size() > 1)
        route += "/submodel-elements/" + namesOfKeys(keys.mid(1));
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

bool hasAnyId(const RuleObject& object)
{
    return keysIn(object.text).value(0).value == u"*";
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
    return keysInBasyxForm(object.text).isEmpty() ? objectOf(keys) : inBasyxForm(objectOf(keys));
}

std::optional<RuleObject> inBasyxForm(const RuleObject& object)
{
    const QList<ObjectKey> keys = keysIn(object.text);
    const auto kind = std::ranges::find_if(identifiableKinds, [&](const IdentifiableKind& each) {
        return nameOf(each.type).compare(keys.value(0).type, Qt::CaseInsensitive) == 0;
    });
    if (kind == identifiableKinds.end() || (keys.size() > 1 && kind->type != Class::Submodel))
        return std::nullopt;
    const QString id = "(\"" + keys.first().value + "\")";
    const RuleObject spelled =
        keys.size() == 1
            ? RuleObject{ObjectKind::Identifiable, kind->root + id}
            : RuleObject{ObjectKind::Referable, "$sme" + id + '.' + namesOfKeys(keys.mid(1))};
    const bool saysSame =
        std::ranges::equal(keysIn(spelled.text), keys, {}, &ObjectKey::value, &ObjectKey::value);
    return saysSame ? std::optional(spelled) : std::nullopt;
}

QString elementNamesAt(const Node& environment, const Path& path)
{
    return namesOfKeys(keysAt(environment, path).mid(1));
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
