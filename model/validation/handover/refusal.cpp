#include "model/validation/handover/refusal.h"

#include "model/base/tr.h"

namespace nacre::rules {
namespace {

QStringList namesOfReceivers(unsigned receivers)
{
    static const QList<std::pair<Receiver, QString>> all{
        {Basyx1, "BaSyx Python 1"}, {TestEngines, "AAS Test Engines"}, {AasCore30, "aas-core 3.0"},
        {Aas4j1, "aas4j 1"},        {Basyx2, "BaSyx Python 2"},        {AasCore31, "aas-core 3.1"},
        {Aas4j3, "aas4j 3"}};
    QStringList names;
    for (const auto& [receiver, name] : all) {
        if ((receivers & receiver) != 0)
            names.append(name);
    }
    return names;
}

} // namespace

Problem& addRefusal(Report& report, const Refusal& refusal, std::optional<Attr> attr,
                    const QString& message)
{
    const QStringList names = namesOfReceivers(refusal.receivers);
    Problem& problem = report.add({refusal.code, Severity::Error, refusal.topic}, attr,
                                  Tr::tr("%1 Refused by: %2.").arg(message, names.join(", ")));
    problem.refusedBy = names;
    return problem;
}

void refuse(Inspection& inspection, Refusal refusal, std::optional<Attr> attr,
            const QString& message, const QList<Fix>& fixes)
{
    // The newer programs read content of 3.0 too, but not the other way round.
    if (inspection.version() > Version::V30)
        refusal.receivers &= Of31;
    if (refusal.receivers != 0)
        addRefusal(inspection.report, refusal, attr, message).offerAll(fixes);
}

} // namespace nacre::rules
