#include "model/document/versioning.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"

namespace nacre {
namespace {

QString objectionTo(const Node& node, const Misfit& misfit, Version version)
{
    const QString label = labelOf(node.type(), misfit.attr);
    if (misfit.reason == Misfit::Reason::Missing)
        return Tr::tr("“%1” is missing, which %2 requires.").arg(label, nameOf(version));
    if (misfit.reason == Misfit::Reason::NameInList)
        return Tr::tr("In %1, an item of a list has no name.").arg(nameOf(version));
    const TextRule& rule = ruleOf(fieldOf(node.type(), misfit.attr)->text, version);
    const QString& text = node.text(misfit.attr);
    if (rule.isTooLong(text))
        return Tr::tr("“%1” is longer than the %2 characters that %3 allows.")
            .arg(label, QString::number(rule.maxLength), nameOf(version));
    constexpr qsizetype shown = 80;
    if (misfit.attr == Attr::IdShort && version == Version::V30 && text.contains('-'))
        return Tr::tr("Metamodel 3.0 allows no hyphen in a name.");
    return Tr::tr("Metamodel %1 does not allow “%2” as “%3”.")
        .arg(nameOf(version), text.left(shown).simplified(), label);
}

} // namespace

QString describeMisfit(const Node& environment, const Misfit& misfit, Version version)
{
    return idShortPathOf(environment, misfit.path) + ": "
           + objectionTo(environment.at(misfit.path), misfit, version);
}

} // namespace nacre
