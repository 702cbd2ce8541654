#include "model/catalogues/importing.h"

#include "model/base/file_names.h"
#include "model/base/tr.h"
#include "model/catalogues/feature_elements.h"
#include "model/dictionaries/entry_nodes.h"
#include "model/product/joining.h"
#include "model/storage/saving.h"

#include <QDir>

namespace nacre::catalogues {
namespace {

constexpr qsizetype longestArticleNumber = 200;

/// Gives why the product is skipped; a failure ends the import.
using Delivery = std::function<Result<QString>(const Article&, Gaps&)>;

QString faultOfNumber(const QString& number, const QSet<QString>& seen)
{
    if (number.isEmpty() || number.size() > longestArticleNumber)
        return Tr::tr("The product has no usable article number.");
    return seen.contains(number) ? Tr::tr("An earlier product has the same article number.")
                                 : QString();
}

Outcome deliverAll(const Order& order, const ShellOptions& options, const Delivery& deliver,
                   const Progress& progress)
{
    Outcome outcome;
    Gaps gaps;
    QSet<QString> seen;
    const auto isOrdered = [&](const QString& number) {
        return order.numbers.isEmpty() || order.numbers.contains(number);
    };
    const auto take = [&](const Article& article) -> Result<> {
        if (!isOrdered(article.number) || !hasAllWords(article.searchText(), order.words))
            return Done{};
        const QString fault = faultOfNumber(article.number, seen);
        const Result<QString> reason = fault.isEmpty() ? deliver(article, gaps) : fault;
        if (!reason)
            return reason.failure();
        seen.insert(article.number);
        if (reason->isEmpty())
            ++outcome.imported;
        else
            outcome.skipped.append(
                {*reason,
                 product::joinedFilled({Tr::tr("line %1").arg(article.line),
                                        article.number.left(longestArticleNumber)},
                                       ", "),
                 order.path});
        return Done{};
    };
    const auto hasEnough = [&] {
        return !order.numbers.isEmpty() && seen.size() == order.numbers.size();
    };
    Result<> read = options.check();
    if (read)
        read = readCatalogue(order.path, {take, isOrdered, hasEnough}, progress);
    outcome.gaps = gaps.notices();
    if (!read) {
        outcome.failure = read.failure();
        return outcome;
    }
    QStringList absent = (order.numbers - seen).values();
    absent.sort();
    for (const QString& number : std::as_const(absent))
        outcome.skipped.append({Tr::tr("The catalogue has no such product."), number, order.path});
    if (seen.isEmpty() && absent.isEmpty())
        outcome.failure = Failure{Tr::tr("The catalogue has no such product.")}.inFile(order.path);
    return outcome;
}

/// A number that is no safe name on every system gets a suffix, which keeps it apart from others.
QString packageNameFor(const QString& number, QSet<QString>& taken)
{
    QString name = safeFileName(number.left(60));
    if (name != number || taken.contains(name.toLower()))
        name += '-' + stableUuid(number).left(13);
    taken.insert(name.toLower());
    return name + ".aasx";
}

} // namespace

Outcome importInto(Transaction& change, const Order& order, const ShellOptions& options,
                   const Progress& progress)
{
    const Resolver target(change.environment());
    NodeList shells = change.environment().list(Attr::AssetAdministrationShells);
    NodeList submodels = change.environment().list(Attr::Submodels);
    const qsizetype firstNew = shells.size();
    QMap<QString, Node> concepts;
    QSet<QString> names = namesIn(change.environment());
    const auto deliver = [&](const Article& article, Gaps& gaps) -> Result<QString> {
        for (const QString part : {"aas", "Nameplate", "TechnicalData", "HandoverDocumentation"}) {
            if (target.find(idFor(article, part, options)))
                return Tr::tr("The document has this product, or a submodel of it, already.");
        }
        const Node made = shellFor(article, options, target, gaps).environment;
        const Node& shell = made.list(Attr::AssetAdministrationShells).first();
        const QString name = uniqueName(shell.text(Attr::IdShort), names);
        names.insert(name);
        shells.append(shell.with(Attr::IdShort, name));
        submodels += made.list(Attr::Submodels);
        for (const Node& each : made.list(Attr::ConceptDescriptions))
            concepts.insert(each.text(Attr::Id), each);
        return QString();
    };
    Outcome outcome = deliverAll(order, options, deliver, progress);
    if (outcome.failure || outcome.imported == 0)
        return outcome;
    change.set({}, Attr::Submodels, submodels);
    change.set({}, Attr::AssetAdministrationShells, shells);
    dictionaries::addConcepts(change, concepts.values());
    change.focusOn({{Attr::AssetAdministrationShells, firstNew}});
    return outcome;
}

Outcome importToFolder(const QString& folder, bool replacesFiles, const Order& order,
                       const ShellOptions& options, const Progress& progress)
{
    QSet<QString> taken;
    const auto deliver = [&](const Article& article, Gaps& gaps) -> Result<QString> {
        if (!QDir().mkpath(folder))
            return Failure{Tr::tr("The folder cannot be made.")}.inFile(folder);
        const QFileInfo file(QDir(folder).filePath(packageNameFor(article.number, taken)));
        // A link could lead out of the folder.
        if (file.isSymLink() || (file.exists() && !replacesFiles))
            return Tr::tr("%1 is there already, and stays as it is.").arg(file.fileName());
        const Result<QList<Notice>> saved =
            saveFile(shellFor(article, options, {}, gaps), file.filePath(), aasxFormat);
        if (!saved)
            return saved.failure().inFile(file.filePath());
        return QString();
    };
    return deliverAll(order, options, deliver, progress);
}

} // namespace nacre::catalogues
