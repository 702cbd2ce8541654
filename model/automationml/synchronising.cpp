#include "model/automationml/synchronising.h"

#include "model/automationml/elements.h"
#include "model/automationml/fragments.h"
#include "model/automationml/write_back.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/problem.h"

namespace nacre::aml {

namespace {

bool isSameValue(const QString& a, const QString& b, const QString& valueType)
{
    const xs::Type* type = xs::typeNamed(valueType);
    return a == b || (type && type->compare(a, b) == std::partial_ordering::equivalent);
}

std::optional<Difference> differenceAt(const Resolver& resolver, const Link& link,
                                       const Object& attribute)
{
    const Node& property = resolver.environment().at(*link.target);
    const QString& valueType = property.text(Attr::ValueType);
    Difference difference{link.isOwnedByFile ? Difference::Kind::ToShell : Difference::Kind::ToFile,
                          link,
                          &attribute,
                          property.text(Attr::Value),
                          valueAs(attribute, valueType),
                          unitOf(property, resolver).trimmed(),
                          attribute.unit.trimmed()};
    const auto isOtherUnit = [&](const QString& unit) {
        return !unit.isEmpty() && !difference.unitInShell.isEmpty()
               && unit != difference.unitInShell;
    };
    if (!property.is(Class::Property)
        || (isSameValue(difference.inShell, difference.inFile, valueType)
            && !isOtherUnit(difference.unitInFile)))
        return std::nullopt;
    // A concept's unit belongs to all its users, and only values are written into the file.
    const bool hasConcept = static_cast<bool>(iec61360Of(resolver.conceptOf(property)));
    const bool hasLostUnit = !difference.unitInShell.isEmpty() && difference.unitInFile.isEmpty();
    if (!link.isOwnedByFile && isOtherUnit(attribute.unitOfNewValue.trimmed())) {
        difference.kind = Difference::Kind::OtherUnit;
        difference.unitInFile = attribute.unitOfNewValue.trimmed();
    } else if (link.isOwnedByFile
               && (hasConcept ? isOtherUnit(difference.unitInFile) : hasLostUnit)) {
        difference.kind = Difference::Kind::OtherUnit;
    }
    return difference;
}

QString withUnit(const QString& value, const QString& unit, const Difference& difference)
{
    return excerpt(
        difference.unitInShell == difference.unitInFile ? value : (value + ' ' + unit).trimmed());
}

} // namespace

QList<Difference> differencesOf(const Resolver& resolver, const Path& submodel,
                                const Project& project)
{
    QList<Difference> differences;
    for (const Link& link : linksOf(resolver, submodel)) {
        const Object* object = resolveFragment(project, link.fragment);
        if (!object)
            differences.append({Difference::Kind::Dead, link, nullptr});
        if (!object || object->kind != Object::Kind::Attribute || !link.target)
            continue;
        if (const std::optional<Difference> difference = differenceAt(resolver, link, *object))
            differences.append(*difference);
    }
    return differences;
}

QList<Difference> differencesAround(const Snapshot& snapshot, const Path& submodel,
                                    const Project& project)
{
    const Resolver resolver(snapshot.environment);
    QList<Difference> differences;
    for (const Path& each : integrationsSharing(snapshot, submodel))
        differences += differencesOf(resolver, each, project);
    return differences;
}

Result<> synchronise(Transaction& change, const Path& submodel,
                     const QList<Difference>& differences)
{
    NewValues toFile;
    for (const Difference& each : differences) {
        if (each.kind != Difference::Kind::ToFile)
            continue;
        if (toFile.value(each.object, each.inShell) != each.inShell)
            return Failure{Tr::tr("Two properties own this attribute, and their values differ."),
                           each.object->path()};
        toFile.insert(each.object, each.inShell);
    }
    if (!toFile.isEmpty()) {
        Attachment file = *fileOf(change.at(submodel), change.package());
        const Result<QByteArray> before = file.part.content.read();
        const Result<QByteArray> after = before ? withValues(*before, toFile) : before;
        if (!after)
            return after.failure().within(file.part.name);
        file.part.content = PartContent(*after);
        change.putPart(file);
    }
    for (Difference each : differences) {
        if (each.kind != Difference::Kind::ToShell)
            continue;
        if (toFile.contains(each.object)) {
            each.inFile = toFile[each.object];
            each.unitInFile = each.object->unitOfNewValue.trimmed();
        }
        takeValueOfFile(change, each);
    }
    return Done{};
}

void takeValueOfFile(Transaction& change, const Difference& difference)
{
    const Path& target = *difference.link.target;
    change.set(target, Attr::Value, unlessEmpty(difference.inFile));
    if (!difference.unitInFile.isEmpty() && difference.unitInFile != difference.unitInShell)
        change.set(target, Attr::EmbeddedDataSpecifications,
                   withOwnUnit(change.at(target), difference.unitInFile)
                       .value(Attr::EmbeddedDataSpecifications));
}

QString describe(const Node& environment, const Difference& difference)
{
    const QString place =
        idShortPathOf(environment, difference.link.target.value_or(difference.link.relation))
            .simplified();
    const QString inShell = withUnit(difference.inShell, difference.unitInShell, difference);
    const QString inFile = withUnit(difference.inFile, difference.unitInFile, difference);
    switch (difference.kind) {
    case Difference::Kind::ToShell:
        return Tr::tr("Into the shell: %1: “%2” → “%3”").arg(place, inShell, inFile);
    case Difference::Kind::ToFile:
        return Tr::tr("Into the file: %1: “%2” → “%3”")
            .arg(difference.object->path().simplified(), inFile, inShell);
    case Difference::Kind::OtherUnit:
        return Tr::tr(
                   "Not synchronised, since the units differ: %1: “%2” in the shell, “%3” in the "
                   "file")
            .arg(place, inShell, inFile);
    case Difference::Kind::Dead:
        break;
    }
    return Tr::tr("Gone from the file: %1 (%2)").arg(place, excerpt(difference.link.fragment));
}

} // namespace nacre::aml
