#include "model/formats/iri.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

class IriTest : public QObject
{
    Q_OBJECT

private slots:
    void anyIdBecomesALegalIri_data()
    {
        QTest::addColumn<QString>("iri");
        QTest::newRow("https://example.com:80/größe?a=1#b") << "https://example.com:80/größe?a=1#b";
        QTest::newRow("http://[::1]/a[0]") << "http://[::1]/a%5B0%5D";
        QTest::newRow("0112/2///61987#ABA565#009") << "urn:irdi:0112/2///61987#ABA565%23009";
        QTest::newRow("urn:a 100% b%20c") << "urn:a%20100%25%20b%20c";
        QTest::newRow("http://host:port/") << "http://host%3Aport/";
        QTest::newRow("1:2") << "1%3A2";
    }

    void anyIdBecomesALegalIri() { QTEST(iriOf(QTest::currentDataTag()), "iri"); }
};

NACRE_TEST(IriTest)

} // namespace nacre::test

#include "iri_test.moc"
