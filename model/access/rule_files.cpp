#include "model/access/rule_files.h"

#include "model/access/rule_check.h"
#include "model/access_rules/objects.h"
#include "model/access_rules/rules_part.h"
#include "model/base/atomic_file.h"
#include "model/base/input_file.h"
#include "model/base/tr.h"
#include "model/storage/loading.h"

#include <QFileInfo>

namespace nacre::access {
namespace {

Result<RuleFile> rulesOfPackage(const QString& path)
{
    const Result<LoadedFile> file = loadFile(path);
    if (!file)
        return file.failure();
    if (!rulesPartOf(file->snapshot.package))
        return Failure{Tr::tr("The document has no access rules.")};
    return rulesIn(file->snapshot.package);
}

Result<RuleFile> rulesOfFile(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    if (bytes && bytes->trimmed().isEmpty())
        return Failure{Tr::tr("The file is empty.")};
    return bytes ? readRules(*bytes) : bytes.failure();
}

Result<QByteArray> jsonForServers(const RuleSet& rules, Wrapper wrapper, QList<Notice>& notices)
{
    const Result<RuleSet> fitted = fittedToSchema(rules);
    if (!fitted)
        return fitted.failure();
    if (*fitted != rules)
        notices.append({"rules-respelled",
                        Tr::tr("The JSON schema lacks some forms of the text notation. They are "
                               "written in another way that means the same.")});
    for (const RuleFinding& each : checkRules(rules)) {
        if (each.code == u"beyond-schema")
            notices.append({each.code, each.message});
    }
    return toJson(*fitted, wrapper);
}

} // namespace

Result<RuleFile> loadRules(const QString& path)
{
    const Result<RuleFile> file = isPackageName(path) ? rulesOfPackage(path) : rulesOfFile(path);
    return file ? file : file.failure().inFile(path);
}

bool isPackageName(const QString& path)
{
    return path.endsWith(".aasx", Qt::CaseInsensitive);
}

Result<QList<Notice>> saveRules(const RuleSet& rules, const QString& path, Wrapper wrapper)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != u"json" && suffix != u"txt" && suffix != u"bnf")
        return Failure{Tr::tr("The name of a file of rules ends in .json or .txt.")}.inFile(path);
    QList<Notice> notices;
    const Result<QByteArray> bytes =
        suffix == u"json" ? jsonForServers(rules, wrapper, notices) : toText(rules);
    const Result<> written = bytes ? writeAtomically(path, *bytes) : bytes.failure();
    return written ? Result(notices) : written.failure().inFile(path);
}

Result<RuleSet> forBasyx(RuleSet rules)
{
    QStringList unfit;
    const auto respell = [&](RuleObject& object) {
        if (const std::optional<RuleObject> spelled = inBasyxForm(object))
            object = *spelled;
        else
            unfit.append(object.text);
    };
    forEachObjectGroup(rules, [&](Group<RuleObject>& group) {
        for (RuleObject& each : group.items) {
            if (each.kind == ObjectKind::Identifiable || each.kind == ObjectKind::Referable)
                respell(each);
        }
    });
    forEachExpression(rules, [&](Expression& each) {
        if (each.op != Op::Reference)
            return;
        AttributeReference reference(each.text);
        respell(reference.object);
        each.text = reference.object.text + '#' + nameOf(reference.attr);
    });
    if (!unfit.isEmpty())
        return Failure{Tr::tr("BaSyx Go has no way to name “%1”.").arg(unfit.first())};
    return rules;
}

void setRules(Transaction& change, const RuleSet& rules)
{
    if (const Result<RuleFile> present = rulesIn(change.package());
        present && present->rules == rules)
        return;
    const Attachment part = rulesPartFor(rules, change.package());
    if (rules == RuleSet())
        change.removePart(part.part.name);
    else
        change.putPart(part);
}

} // namespace nacre::access
