#include "model/access/roles.h"
#include "model/access/starting_sets.h"
#include "model/access_rules/objects.h"
#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/partner/filtering.h"

#include <QRegularExpression>

namespace nacre::access {
namespace {

/// The points of Annex XIII.
enum class Point : std::uint8_t { Public, Model, Authorities, Battery };

struct Placement {
    const char* aspect;
    const char* names; ///< idShort paths, apart by spaces. Empty for the whole submodel.
    Point point;
};

constexpr auto placements = std::to_array<Placement>({
    // 1(a), (q) and (r), with Annex VI, Part A
    {"nameplate",
     "URIOfTheProduct ManufacturerName AddressInformation SerialNumber DateOfManufacture "
     "UniqueFacilityIdentifier OperatorIdentifier ManufacturerIdentifier Markings "
     "EUDeclarationOfConformity",
     Point::Public},
    {"nameplate", "ResultsOfTestReportsProvingCompliance", Point::Authorities},
    // 4(c), and a date from the battery's use
    {"nameplate", "LifeCycleStage DateOfPuttingIntoService", Point::Battery},
    // 1(c)
    {"carbonfootprint", "", Point::Public},
    // 1(a) and (g) to (p)
    {"technicaldata", "", Point::Public},
    // 4(a), (b) and (d)
    {"productcondition", "", Point::Battery},
    // 1(b) and 2(a)
    {"materialcomposition", "BatteryChemistry HazardousSubstances", Point::Public},
    {"materialcomposition", "BatteryMaterials", Point::Model},
    // 1(a), (e), (f) and (s); 2(b) to (d)
    {"circularity",
     "RecycledContentInformation RenewableContent EndOfLifeInformation "
     "SafetyMeasures/ExtinguishingAgents",
     Point::Public},
    {"circularity", "DismantlingAndRemovalInformation SparePartSources SafetyMeasures",
     Point::Model},
});

/// Such as "technicaldata". Empty for a submodel that does not say that it is of a battery.
QString aspectOf(const Node& submodel)
{
    static const QRegularExpression name(R"((?:idta\.batterypass\.|digitalbatterypassport/)(\w+))");
    for (const Node& meaning : NodeList{submodel.child(Attr::SemanticId)}
                                   + submodel.list(Attr::SupplementalSemanticIds)) {
        if (const auto match = name.match(firstKeyValue(meaning).toLower()); match.hasMatch())
            return match.captured(1).remove('_').remove("digital");
    }
    return {};
}

class PassportSorter
{
public:
    explicit PassportSorter(const Node& environment) : m_environment(environment) {}

    void sortSubmodel(const Path& submodel)
    {
        const QString aspect = aspectOf(m_environment.at(submodel));
        for (const Placement& each : placements) {
            if (aspect != each.aspect)
                continue;
            for (const QString& names : QString(each.names).split(' '))
                place(below(submodel, names), each.point);
        }
        if (aspect == u"materialcomposition")
            placeCriticalMaterials(below(submodel, "BatteryMaterials"));
    }

    void place(const Path& path, Point point)
    {
        if (const auto object = path.isEmpty() ? std::nullopt : objectFor(m_environment, path)) {
            m_objects[point].append(*object);
            m_placed.append(path);
        }
    }

    bool isEmpty() const { return m_placed.isEmpty(); }

    /// Article 77(2) opens point 2 to the authorities as well.
    RuleSet rules() const
    {
        const auto rule = [](const Role& role, const QList<RuleObject>& objects) {
            return plainRule(role, {Right::Read}, objects);
        };
        return {
            .rules = {rule({}, m_objects[Point::Public]),
                      rule(Role::named("legitimate-interest-model"), m_objects[Point::Model]),
                      rule(Role::named("authority"),
                           m_objects[Point::Model] + m_objects[Point::Authorities]),
                      rule(Role::named("legitimate-interest-battery"), m_objects[Point::Battery])}};
    }

    QStringList unplacedIn(const Path& path) const
    {
        if (m_placed.contains(path))
            return {};
        if (std::ranges::none_of(m_placed, [&](const Path& each) { return isWithin(each, path); }))
            return {idShortPathOf(m_environment, path)};
        QStringList names;
        for (const Step step : elementStepsOf(m_environment.at(path)))
            names += unplacedIn(elementPath(path, step));
        return names;
    }

private:
    /// Empty if there is none. The published models differ in the case of their names.
    Path below(Path path, const QString& names) const
    {
        for (const QString& name : names.split('/', Qt::SkipEmptyParts)) {
            const Node& container = m_environment.at(path);
            const QList<Step> steps = elementStepsOf(container);
            const auto found = std::ranges::find_if(steps, [&](Step step) {
                return name.compare(elementAt(container, step).text(Attr::IdShort),
                                    Qt::CaseInsensitive)
                       == 0;
            });
            if (found == steps.end())
                return {};
            path = elementPath(path, *found);
        }
        return path;
    }

    /// 1(b) makes public which they are, but not their mass or place.
    void placeCriticalMaterials(const Path& list)
    {
        for (const Step step : elementStepsOf(m_environment.at(list))) {
            const Path material = elementPath(list, step);
            const Path flag = below(material, "IsCriticalRawMaterial");
            const QString& isCritical = m_environment.at(flag).text(Attr::Value);
            if (isCritical != u"true" && isCritical != u"1")
                continue;
            place(below(material, "BatteryMaterialName"), Point::Public);
            place(below(material, "BatteryMaterialIdentifier"), Point::Public);
            place(flag, Point::Public);
        }
    }

    const Node& m_environment;
    QMap<Point, QList<RuleObject>> m_objects;
    QList<Path> m_placed;
};

} // namespace

Result<StartingSet> batteryPassportRules(const Node& environment)
{
    PassportSorter sorter(environment);
    QStringList closed;
    QList<Path> shells;
    for (Step step{Attr::Submodels, 0}; environment.at(step); ++step.index) {
        sorter.sortSubmodel({step});
        closed += sorter.unplacedIn({step});
        if (!aspectOf(environment.at(step)).isEmpty())
            shells += shellsLinkingTo(environment, {step});
    }
    if (sorter.isEmpty())
        return Failure{Tr::tr("The document has no submodel of the battery passport.")};
    for (Step step{Attr::AssetAdministrationShells, 0}; environment.at(step); ++step.index) {
        if (shells.contains(Path{step}))
            sorter.place({step}, Point::Public);
    }
    StartingSet set{sorter.rules()};
    set.notices.append(
        {"check-against-law",
         Tr::tr(
             "These rules are a starting point. Check them against Annex XIII of Regulation (EU) "
             "2023/1542 as it is in force, and against the acts that say who has a legitimate "
             "interest.")});
    for (const QString& name : std::as_const(closed))
        set.notices.append(
            {"left-closed",
             Tr::tr("Nobody may read “%1” yet, since Nacre cannot tell its group.").arg(name)});
    return set;
}

} // namespace nacre::access
