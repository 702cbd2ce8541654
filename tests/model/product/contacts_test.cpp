#include "model/metamodel/builders.h"
#include "model/product/contacts.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

using namespace nacre;

class ContactsTest : public QObject
{
    Q_OBJECT

    static Node text(const QString& name, const QString& value)
    {
        return build::property(name, "xs:string", value);
    }

    static QList<product::Contact> read(const NodeList& elements)
    {
        return product::contactsOf(
            product::Source::of({}),
            {Node(Class::Submodel).with(Attr::SubmodelElements, elements), {}});
    }

private slots:
    void aSubmodelMayBeOneContact()
    {
        const auto contacts = read(
            {text("NameOfSupplier", "Acme"), text("RoleOfContactPerson", " 0173-1#07-AAS931#001"),
             build::collection("E_Mail", {text("E_MailAddress", "a@example.com")})});
        QCOMPARE(contacts.size(), 1);
        QCOMPARE(contacts[0].title(), "Technical contact");
        QCOMPARE(contacts[0].text("email"), "a@example.com");
    }

    /// tests/interop has another program read the same file.
    void writesVCards()
    {
        const auto contacts = read(
            {build::collection(
                 "Contact1",
                 {text("FirstName", "Erika"), text("NameOfContact", "Mustermann"),
                  text("AcademicTitle", "Dr."), text("Company", "Pumps; Valves, and \\ more"),
                  text("Street", "Hauptstraße 1"), text("CityTown", "Köln"),
                  text("Zipcode", "50667"), text("NationalCode", "DE"), text("POBox", "12"),
                  text("ZipCodeOfPOBox", "50441"),
                  build::collection("Phone", {text("TelephoneNumber", "+49 221 0"),
                                              text("TypeOfTelephone", "0173-1#07-AAS755#001")}),
                  build::collection("Fax", {text("FaxNumber", "+49 221 1")}),
                  text("FurtherDetailsOfContact", QString(60, u'ü') + "\r\nEND:VCARD")}),
             build::collection("Contact2", {text("Company", {})}),
             build::collection(
                 "Contact3",
                 {text("Company", "Acme"), text("Department", "Sales"),
                  text("AddressOfAdditionalLink", "https://example.com/a?b=1"),
                  build::collection("Email", {text("EmailAddress", "sales@example.com")})})});
        QCOMPARE(contacts.size(), 3);
        QCOMPARE(product::toVCards(contacts), test::readFile("tests/data/contacts.vcf"));
    }
};

NACRE_TEST(ContactsTest)

#include "contacts_test.moc"
