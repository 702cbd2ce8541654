#include "model/authoring/facts.h"
#include "model/authoring/new_product.h"
#include "model/authoring/technical_values.h"
#include "model/built_in_templates.h"
#include "model/compare/excerpts.h"
#include "model/compare/type_update.h"
#include "model/validation/validator.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

namespace nacre::test {

using namespace compare;

class TypeUpdateTest : public QObject
{
    Q_OBJECT

    authoring::Author m_author{TemplateLibrary(builtInTemplates()), {"en", QLocale::c()}};
    Path m_shell{{Attr::AssetAdministrationShells, 0}};
    Snapshot m_old;
    Snapshot m_new;
    Snapshot m_instance;

    static Path value(const Transaction& change, const QString& name)
    {
        return pathTo(change.environment(), "TechnicalData/TechnicalPropertyAreas/0/" + name);
    }
    Snapshot cut(const Snapshot& whole) const
    {
        return cutOut(product::Source::of(whole), m_shell);
    }

private slots:
    void initTestCase()
    {
        Transaction type(authoring::newProduct(
            {"Acme"}, {"Pump", "P-1"},
            {m_author.library.named("nameplate"), m_author.library.named("technical-data")},
            m_author));
        VERIFY_OK(authoring::addTechnicalValues(type, {{Attr::Submodels, 1}},
                                                {{"Weight", "68 kg"}, {"Speed", "2900 1/min"}},
                                                m_author));
        m_old = type.snapshot();
        Transaction instance(authoring::derivedProduct(
            m_old, m_shell, {.serialNumber = "7", .isInstance = true}, m_author));
        instance.set(value(instance, "Speed"), Attr::Value, "2870");
        m_instance = loadBytes(toBytes(instance.environment(), {Syntax::Json}))->snapshot;
        type.set(value(type, "Weight"), Attr::Value, "70");
        type.set(value(type, "Speed"), Attr::Value, "3000");
        VERIFY_OK(authoring::addTechnicalValues(type, {{Attr::Submodels, 1}}, {{"Head", "32 m"}},
                                                m_author));
        authoring::addSubmodel(type, {m_shell}, m_author.library.named("contact-information"),
                               m_author);
        m_new = type.snapshot();
    }

    void whatIsTheInstancesOwnStays()
    {
        Transaction change(m_instance);
        const QList<InstanceUpdate> updates = updateInstances(change, {cut(m_new), cut(m_old)}, {});
        QCOMPARE(updates.size(), 1);
        QCOMPARE(updates[0].kept.size(), 1);
        QCOMPARE(change.at(value(change, "Weight")).text(Attr::Value), "70");
        QCOMPARE(change.at(value(change, "Speed")).text(Attr::Value), "2870");
        QCOMPARE(change.at(m_shell).without(Attr::Submodels),
                 m_instance.environment.at(m_shell).without(Attr::Submodels));
        QCOMPARE(change.at(m_shell).list(Attr::Submodels).size(), 3);
        QVERIFY(change.at({{Attr::Submodels, 2}}).text(Attr::Id)
                != m_new.environment.at(Step{Attr::Submodels, 2}).text(Attr::Id));
        QCOMPARE(validate(change.snapshot()).size(), 0);
        Transaction again(change.snapshot());
        updateInstances(again, {cut(m_new), cut(m_old)}, {});
        QCOMPARE(again.environment(), change.environment());
    }

    void withoutTheEarlierTypeItOnlyAdds()
    {
        Transaction change(m_instance);
        updateInstances(change, {cut(m_new)}, {});
        QCOMPARE(change.at(value(change, "Weight")).text(Attr::Value), "68");
        QCOMPARE(change.at(value(change, "Head")).text(Attr::Value), "32");
        QCOMPARE(
            change.at(pathTo(change.environment(), "Nameplate/SerialNumber")).text(Attr::Value),
            "7");
    }
};

NACRE_TEST(TypeUpdateTest)

} // namespace nacre::test

#include "type_update_test.moc"
