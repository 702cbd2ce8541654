#include "tests/support/aid_fixtures.h"

#include "model/aid/thing_description.h"
#include "model/base/cells.h"
#include "model/editing/actions/creating.h"
#include "model/templates/instantiation.h"

#include <stdexcept>

namespace nacre::test {

Path firstInterface()
{
    return {{Attr::Submodels, 0}, {Attr::SubmodelElements, 0}};
}

Transaction interfaceWith(aid::Protocol protocol, const QString& rows)
{
    Transaction change(newDocument({}));
    instantiate(change, {insertTemplate(change, {}, aid::wholeTemplate())},
                {aid::wholeTemplate(), &aid::interfaceSlotOf(protocol)});
    aid::fillDatapoints(change, firstInterface(), 0, aid::columnsOf(protocol),
                        parseCells(rows, u';'));
    return change;
}

Transaction importedThing(QByteArray json, QList<Notice>* notices)
{
    Transaction change(newDocument({}));
    const Result<QList<Notice>> done =
        aid::importThing(change, {}, {json.replace('\'', '"'), "thing.json", true});
    if (!done)
        throw std::runtime_error(done.failure().message().toStdString());
    if (notices)
        *notices = *done;
    return change;
}

QString columnText(const Node& environment, const QString& id)
{
    const Node& assetInterface = environment.at(firstInterface());
    const QList<aid::Column> columns = aid::columnsOf(aid::protocolOf(assetInterface));
    QStringList cells;
    for (const Node& datapoint : aid::datapointsOf(assetInterface))
        cells.append(std::ranges::find(columns, id, &aid::Column::id)->textOf(datapoint));
    return cells.join(' ');
}

} // namespace nacre::test
