#include "model/editing/version_messages.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/patterns.h"

namespace nacre {
namespace {

QString objectionTo(const Node& node, const VersionConflict& conflict, Version version)
{
    const QString label = labelOf(node.type(), conflict.attr);
    if (conflict.reason == VersionConflict::Reason::Missing)
        return Tr::tr("“%1” is missing, which %2 requires.").arg(label, nameOf(version));
    if (conflict.reason == VersionConflict::Reason::NameInList)
        return Tr::tr("In %1, an item of a list has no name.").arg(nameOf(version));
    const Field& field = *fieldOf(node.type(), conflict.attr);
    if (conflict.reason == VersionConflict::Reason::LaterAttribute)
        return Tr::tr("“%1” exists only from metamodel %2 on.").arg(label, nameOf(field.since));
    const TextRule& rule = ruleOf(field.text, version);
    const QString& text = node.text(conflict.attr);
    if (field.text == TextType::IdShort)
        return patterns::idShortFault(text, version);
    if (rule.isTooLong(text))
        return Tr::tr("“%1” is longer than the %2 characters that %3 allows.")
            .arg(label, QString::number(rule.maxLength), nameOf(version));
    constexpr qsizetype shown = 80;
    if (field.text == TextType::Path)
        return Tr::tr("Metamodel %1 wants the path “%2” as a URI, in which spaces, backslashes "
                      "and letters beyond A to Z are percent-encoded.")
            .arg(nameOf(version), text.left(shown).simplified());
    return Tr::tr("Metamodel %1 does not allow “%2” as “%3”.")
        .arg(nameOf(version), text.left(shown).simplified(), label);
}

} // namespace

QString describeVersionConflict(const Node& environment, const VersionConflict& conflict,
                                Version version)
{
    return idShortPathOf(environment, conflict.path) + ": "
           + objectionTo(environment.at(conflict.path), conflict, version);
}

QString describeGuessedVersion(const Snapshot& snapshot)
{
    const Version version = snapshot.dialect.version;
    if (snapshot.dialect.syntax != Syntax::Json || version == Version::V30)
        return {};
    const auto earlier = static_cast<Version>(static_cast<int>(version) - 1);
    const std::optional<VersionConflict> reason =
        firstReasonFor(snapshot.environment, version, earlier);
    if (!reason)
        return {};
    return Tr::tr("JSON names no version of the metamodel. The file is read as %1, since it does "
                  "not fit %2 at %3")
        .arg(nameOf(version), nameOf(earlier),
             describeVersionConflict(snapshot.environment, *reason, earlier).simplified());
}

} // namespace nacre
