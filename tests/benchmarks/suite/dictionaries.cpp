#include "model/dictionaries/library.h"
#include "model/dictionaries/store.h"
#include "tests/benchmarks/suite/measuring.h"
#include "tests/benchmarks/suite/suites.h"

#include <QElapsedTimer>
#include <QFile>
#include <QRandomGenerator>
#include <QTextStream>

namespace nacre::bench {
namespace {

constexpr int propertyCount = 100'000;

/// Few words, so that each is in thousands of names, which is the hard case.
QStringList writePropertyTable(const QString& path)
{
    const QStringList words =
        QString("rated maximum minimum voltage current power torque speed width height housing "
                "material thread cable switching operating temperature pressure flow input output "
                "connection number type protection frequency shaft sensor contact diameter")
            .split(' ');
    QRandomGenerator random(1);
    QStringList names;
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        qFatal("The table cannot be written.");
    QTextStream table(&file);
    table << "PreferredName;Definition;ISOLanguageCode;DataType;IrdiPR\n";
    for (int index = 0; index < propertyCount; ++index) {
        QStringList name;
        for (int count = random.bounded(2, 6); count > 0; --count)
            name.append(words[random.bounded(int(words.size()))]);
        const QString id = QString("0173-1#02-Z%1%2%3#001")
                               .arg(QChar('A' + index / 26'000))
                               .arg(QChar('A' + index / 1000 % 26))
                               .arg(index % 1000, 3, 10, QChar('0'));
        table << name.join(' ') << ";The " << name.join(" of the ") << ";en;STRING;" << id << '\n';
        names.append(name.join(' ') + ' ' + id);
    }
    return names;
}

double millisecondsOf(const std::function<void()>& work)
{
    QList<double> times;
    for (int round = 0; round < 9; ++round) {
        QElapsedTimer timer;
        timer.start();
        work();
        times.append(double(timer.nsecsElapsed()) / 1e6);
    }
    return median(times);
}

} // namespace

void measureDictionaries()
{
    printHeading("Searching 100,000 properties, against filtering their names in memory, unranked");
    const QStringList names = writePropertyTable("properties.csv");
    const dictionaries::Store store;
    if (!store.add({"properties.csv"}))
        qFatal("The table cannot be indexed.");
    printFigure("open the index", millisecondsOf([&] { store.dictionaries(); }), "ms", 5);
    const dictionaries::Library library(store.dictionaries());
    for (const QString query :
         {"vo", "rated voltage", "shaft torque max", "0173-1#02-ZCA123#001"}) {
        const auto search = [&] { library.search(query, dictionaries::Sought::Both, 200); };
        const auto filter = [&] {
            QStringList left = names;
            for (const QString& word : query.split(' '))
                left = left.filter(word, Qt::CaseInsensitive);
        };
        printRatio(query, millisecondsOf(search), millisecondsOf(filter), "ms", 1);
    }
}

} // namespace nacre::bench
