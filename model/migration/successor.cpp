#include "model/migration/successor.h"

#include "model/product/vocabulary.h"

#include <QRegularExpression>
#include <QVersionNumber>

namespace nacre::migration {
namespace {

using product::plainId;
using product::Term;

/// As in ".../1/0/Submodel", "...#003" and "urn:samm:...:1.0.0#Name". Null if it states none.
QVersionNumber versionInId(const QString& id)
{
    static const QRegularExpression stated(
        R"(/(\d+(?:/\d+)*)(?=/|\z)|[A-Z]{3}\d{3}[#-](\d{3})\z|:(\d+(?:\.\d+)+)#)");
    QString last;
    for (const QRegularExpressionMatch& match : stated.globalMatch(id))
        last = match.captured(match.lastCapturedIndex());
    return QVersionNumber::fromString(last.replace('/', '.')).normalized();
}

QString meaningOfTemplate(const Template& source)
{
    return source.summary().semanticIds.value(0);
}

/// What a submodel follows at present.
struct Standing {
    QString semanticId;
    TemplatePtr guide;
    QStringList distinctions;

    bool isReplacedBy(const Template& candidate) const
    {
        const Template::Summary& summary = candidate.summary();
        const auto isOurs = [this](const QString& id) { return distinctions.contains(id); };
        // A special template, such as a part of the battery passport, follows only its own kind.
        const bool isSpecial = guide && std::ranges::any_of(guide->summary().distinctions, isOurs);
        const bool isOfItsKind = summary.distinctions.isEmpty()
                                     ? !isSpecial
                                     : std::ranges::any_of(summary.distinctions, isOurs);
        if (!isOfItsKind || summary.semanticIds.contains(semanticId))
            return false;
        if (const QString id = meaningOfTemplate(candidate); plainId(id) == plainId(semanticId))
            return !versionInId(semanticId).isNull() && versionInId(semanticId) < versionInId(id);
        if (Term::named("outdated/" + summary.name).ids.contains(plainId(semanticId)))
            return true;
        return guide && !summary.published.isEmpty()
               && summary.published == guide->summary().published
               && QVersionNumber::fromString(guide->summary().version).normalized()
                      < QVersionNumber::fromString(summary.version).normalized();
    }
};

} // namespace

TemplatePtr successorOf(const Node& submodel, const TemplateLibrary& library)
{
    Standing standing{plainIdOf(submodel.child(Attr::SemanticId)), library.guideOf(submodel),
                      distinctionsOf(submodel)};
    if (!submodel.is(Class::Submodel) || submodel.text(Attr::Kind) == u"Template"
        || standing.semanticId.isEmpty())
        return nullptr;
    TemplatePtr newest;
    // Each is taken once at most, so versions that contradict each other cannot make this endless.
    for (QList<TemplatePtr> left = library.listed();;) {
        const auto next = std::ranges::find_if(left, [&](const TemplatePtr& each) {
            return !meaningOfTemplate(*each).isEmpty() && standing.isReplacedBy(*each);
        });
        if (next == left.end())
            return newest;
        newest = left.takeAt(next - left.begin());
        standing = {meaningOfTemplate(*newest), newest, standing.distinctions};
    }
}

QList<Path> outdatedSubmodels(const Node& environment, const TemplateLibrary& library)
{
    QList<Path> paths;
    for (qsizetype index = 0; index < environment.list(Attr::Submodels).size(); ++index) {
        if (const Path path{{Attr::Submodels, index}}; successorOf(environment.at(path), library))
            paths.append(path);
    }
    return paths;
}

QString familyOf(const Template& release, const TemplateLibrary& library)
{
    for (const TemplatePtr& each : library.listed()) {
        if (!Term::named("outdated/" + each->name()).ids.isEmpty()
            && plainId(meaningOfTemplate(*each)) == plainId(meaningOfTemplate(release)))
            return each->name();
    }
    return {};
}

} // namespace nacre::migration
