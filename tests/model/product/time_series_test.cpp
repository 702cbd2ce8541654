#include "model/metamodel/builders.h"
#include "model/product/time_series.h"
#include "tests/support/test_runner.h"

using namespace nacre;

class TimeSeriesTest : public QObject
{
    Q_OBJECT

    static Result<product::Series> read(const NodeList& segment, const QByteArray& csv = {})
    {
        Transaction change({});
        change.putPart(Attachment::make("/aasx/files/a.csv", "text/csv", csv));
        const auto source = product::Source::of(change.snapshot());
        const product::Element submodel{
            Node(Class::Submodel)
                .withAppended(
                    Attr::SubmodelElements,
                    build::collection("Segments", {build::collection("Segment", segment)})),
            {}};
        return product::readSeries(source, submodel, product::segmentsOf(source, submodel).first());
    }

    static Result<product::Series> readCsv(const QByteArray& csv,
                                           const QString& path = "/aasx/files/a.csv")
    {
        return read(
            {Node(Class::File).with(Attr::IdShort, QString("Data")).with(Attr::Value, path)}, csv);
    }

private slots:
    void sortsRecordsByTime()
    {
        const auto record = [](const char* time, const char* speed) {
            return build::collection("Record", {build::property("Time", "xs:string", time),
                                                build::property("Speed", "xs:int", speed)});
        };
        const auto series = read({build::collection(
            "Records", {record("1970-01-01T01:00:02+01:00", "7"),
                        record("1970-01-01T00:00:01.5Z", "5"), record("soon", "9")})});
        VERIFY_OK(series);
        QCOMPARE(series->times, QList<double>({1500, 2000}));
        QCOMPARE(series->variables.first().values, QList<double>({5, 7}));
        QCOMPARE(series->timeTitle, "Time (UTC)");
        QVERIFY(series->remarks.first().contains("without a readable time"));
    }

    void readsCsv()
    {
        const auto series =
            readCsv("id;Time [s];Level;Mass;State\n0;0,5;1,25;1,234;on\n1;1;;7;off\n");
        VERIFY_OK(series);
        QCOMPARE(series->times, QList<double>({0.5, 1}));
        QCOMPARE(series->variables.size(), 2);
        QCOMPARE(series->variables[0].values[0], 1.25);
        QVERIFY(std::isnan(series->variables[0].values[1]));
        QVERIFY(std::isnan(series->variables[1].values[0]));
        QCOMPARE(series->remarks.size(), 2);

        const auto bare = readCsv("1970-01-01 00:00:01,4\n1970-01-02,5\n");
        VERIFY_OK(bare);
        QCOMPARE(bare->times, QList<double>({1000, 86'400'000}));
        QCOMPARE(bare->clock, product::Series::Clock::Wall);
    }

    void readsTheArraysOfTheDraft()
    {
        const auto variable = [](const char* name, const QByteArray& pairs) {
            return build::collection(QString("TimeSeriesVariable_") + name,
                                     {build::property("RecordId", "xs:int"),
                                      build::property(name, "xs:string"),
                                      Node(Class::Blob)
                                          .with(Attr::IdShort, QString("ValueArray"))
                                          .with(Attr::Value, QString(pairs.toBase64()))});
        };
        const auto series =
            read({variable("UtcTime", "[0,1970-01-01T00:00:01Z], [1,1970-01-01T00:00:02Z]"),
                  variable("Flow", "[1, 8], [0, 2.5]")});
        VERIFY_OK(series);
        QCOMPARE(series->variables.first().name, "Flow");
        QCOMPARE(series->variables.first().values, QList<double>({2.5, 8}));
    }

    void saysWhyThereIsNoChart()
    {
        QVERIFY(readCsv({}, "https://example.com/a.csv").failure().cause.contains("does not hold"));
        QVERIFY(readCsv("{}").failure().cause.contains("CSV"));
        QVERIFY(readCsv("time,level\n").failure().cause.contains("no records"));
        QVERIFY(readCsv("time,level\nnoon,1").failure().cause.contains("No record has a time"));
        QVERIFY(readCsv("time,level\n1,high").failure().cause.contains("no numbers"));
        QVERIFY(read({build::property("Endpoint", "xs:string", "urn:db")})
                    .failure()
                    .cause.contains("urn:db"));
    }

    void reducingKeepsPeaksAndGaps()
    {
        QList<double> times(10'000);
        std::iota(times.begin(), times.end(), 0);
        QList<double> values(times.size(), 1);
        values[1234] = 9;
        values[1235] = -9;
        std::fill_n(values.begin() + 5000, 1000, std::nan(""));
        const auto columns = product::reduced(times, values, 0, 10'000, 10);
        QCOMPARE(columns.size(), 9);
        QCOMPARE(columns[1].highest, 9);
        QCOMPARE(columns[1].lowest, -9);
        QVERIFY(!columns[4].followsGap && columns[5].followsGap);
        QCOMPARE(product::reduced(times, values, 10.2, 10.8, 10).size(), 2);
    }
};

NACRE_TEST(TimeSeriesTest)

#include "time_series_test.moc"
