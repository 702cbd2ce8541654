#include "model/soundness.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/package/aasx.h"
#include "model/package/security/wording.h"
#include "model/storage/file_formats.h"
#include "model/validation/grouping.h"

namespace nacre {
namespace {

using Grade = Statement::Grade;

QString firstFewOf(const QStringList& names, const QString& separator)
{
    constexpr qsizetype few = 3;
    const QString start = names.mid(0, few).join(separator);
    return names.size() > few ? Tr::tr("%1 and more").arg(start) : start;
}

QString countText(qsizetype count)
{
    return QLocale().toString(count);
}

Statement onSignature(const Evidence& evidence)
{
    const QString subject = "signature";
    if (!evidence.signature)
        return {subject, Grade::Bad,
                Tr::tr("The signature could not be checked. %1")
                    .arg(evidence.signature.failure().message())};
    const Verification& verification = *evidence.signature;
    if (verification.verdict == Verdict::Unsigned)
        return {subject, Grade::Neutral, headlineOf(verification)};
    if (verification.verdict == Verdict::Broken || verification.isRevoked())
        return {subject, Grade::Bad, headlineOf(verification)};
    if (!keepsSignature(evidence.snapshot))
        return {subject, Grade::Doubtful,
                Tr::tr("The file is signed, but the signature does not cover your changes.")};
    return {subject, verification.isTrusted ? Grade::Good : Grade::Doubtful,
            headlineOf(verification)};
}

Statement onCompleteness(const Evidence& evidence, const TemplateLibrary& library)
{
    const QString subject = "completeness";
    const Node& environment = evidence.snapshot.environment;
    const NodeList& submodels = environment.list(Attr::Submodels);
    const qsizetype guided = std::ranges::count_if(
        submodels, [&](const Node& each) { return library.guideOf(each) != nullptr; });
    if (guided == 0)
        return {subject, Grade::Neutral,
                Tr::tr("Completeness unknown: no submodel follows a known template.")};
    qsizetype gaps = 0;
    QStringList places;
    for (const Problem& problem : evidence.problems) {
        if (problem.code != u"template-missing" && problem.code != u"template-empty")
            continue;
        ++gaps;
        places.append(excerpt(titleOf(environment.at(problem.path.mid(0, 1)))));
    }
    places.removeDuplicates();
    const bool isAllGuided = guided == submodels.size();
    if (gaps == 0 && isAllGuided)
        return {subject, Grade::Good, Tr::tr("Complete: it has all that its templates require.")};
    const QString reach = Tr::tr("Submodels with a known template: %1 of %2.")
                              .arg(countText(guided), countText(submodels.size()));
    if (gaps == 0)
        return {subject, Grade::Neutral,
                Tr::tr("Complete as far as Nacre can tell.") + ' ' + reach};
    return {subject, Grade::Doubtful,
            Tr::tr("Incomplete: %1. Required entries missing: %2.")
                    .arg(firstFewOf(places, ", "), countText(gaps))
                + (isAllGuided ? QString() : ' ' + reach)};
}

Statement onValidity(const Evidence& evidence)
{
    const QString subject = "validity";
    const qsizetype errors = countErrors(evidence.problems);
    const qsizetype inConcepts = std::ranges::count_if(evidence.problems, [](const Problem& each) {
        return each.isError() && liesInConcept(each);
    });
    if (errors == 0)
        return {subject, Grade::Good, Tr::tr("It has no errors.")};
    if (errors == inConcepts)
        return {
            subject, Grade::Doubtful,
            Tr::tr("The product's own data has no errors. The concepts that explain it have %1.")
                .arg(countText(errors))};
    return {
        subject, Grade::Bad,
        inConcepts == 0
            ? Tr::tr("Errors in the product's own data: %1.").arg(countText(errors))
            : Tr::tr("Errors: %1 in the product's own data, %2 in the concepts that explain it.")
                  .arg(countText(errors - inConcepts), countText(inConcepts))};
}

Statement onReceivers(const Evidence& evidence)
{
    const QString subject = "receivers";
    QStringList refusers;
    for (const Problem& problem : evidence.forHandover) {
        for (const QString& name : problem.refusedBy) {
            if (!refusers.contains(name))
                refusers.append(name);
        }
    }
    refusers.sort(Qt::CaseInsensitive);
    if (!refusers.isEmpty())
        return {subject, Grade::Doubtful,
                Tr::tr("Not every tool will open it. Refused by: %1.").arg(refusers.join(", "))};
    if (countErrors(evidence.forHandover) > 0)
        return {subject, Grade::Doubtful, Tr::tr("Other tools may refuse it for its errors.")};
    if (!evidence.notices.isEmpty())
        return {subject, Grade::Doubtful,
                Tr::tr("Other tools accept its content, but may refuse the way the file is "
                       "stored. Save it anew before you pass it on.")};
    return {subject, Grade::Good,
            Tr::tr("Other tools should open it: it holds nothing that they are known to refuse.")};
}

QList<Statement> onRemedies(const Evidence& evidence)
{
    const QList<Problem>& problems = evidence.problems;
    const auto isAutomatic = [](const Problem& each) {
        return each.isFixable(Fix::Use::Automatic);
    };
    QList<Statement> statements;
    if (const qsizetype count = std::ranges::count_if(problems, isAutomatic); count > 0)
        statements.append({"repairs", Grade::Neutral,
                           Tr::tr("Problems that Fix All repairs in one step: %1 of %2.")
                               .arg(countText(count), countText(problems.size()))});

    // What was odd about the file takes no decision.
    QSet<QString> oddities;
    for (const Notice& notice : evidence.notices)
        oddities.insert(notice.code);
    const QList<ProblemGroup> groups = groupsOf(problems, [&](qsizetype index) {
        const Problem& problem = problems[index];
        return !isAutomatic(problem)
               && !(problem.path.isEmpty() && oddities.contains(problem.code));
    });
    QStringList titles;
    for (const ProblemGroup& group : groups)
        titles.append(QString("%1 (%2)").arg(group.title, countText(group.members.size())));
    const bool hasError = std::ranges::count(groups, Severity::Error, &ProblemGroup::severity) > 0;
    if (!groups.isEmpty())
        statements.append({"decisions", hasError ? Grade::Bad : Grade::Doubtful,
                           Tr::tr("Left to a person: %1.").arg(firstFewOf(titles, "; "))});
    return statements;
}

} // namespace

Result<Verification> verifySignatureOf(const Package& package)
{
    if (!package.signedOriginal)
        return Verification();
    const Result<TrustList> trust = TrustList::load();
    return trust ? verifyPackage(package.signedOriginal->archive, *trust) : trust.failure();
}

QList<Statement> soundnessOf(const Evidence& evidence, const TemplateLibrary& library)
{
    return QList{onSignature(evidence), onCompleteness(evidence, library), onValidity(evidence),
                 onReceivers(evidence)}
           + onRemedies(evidence);
}

} // namespace nacre
