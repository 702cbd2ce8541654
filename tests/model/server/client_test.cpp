#include "model/editing/actions/attaching.h"
#include "model/editing/actions/restructuring.h"
#include "model/server/links.h"
#include "model/server/listing.h"
#include "model/server/push.h"
#include "model/server/settling.h"
#include "tests/support/aas_server.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>

namespace nacre::test {

using namespace server;

class ClientTest : public QObject
{
    Q_OBJECT

    static Outcome publish(Session& session, const Snapshot& document)
    {
        Client client(session);
        const Fetched fetched = *readAgain(client, {{}, document});
        return carryOut(client,
                        planFor(fetched, additionsTo(fetched, document, false).document, false));
    }

    static Result<Fetched> pullAll(Session& session)
    {
        Client client(session);
        return pull(client, {});
    }

    static Outcome saveBack(Session& session, const Snapshot& base, const Snapshot& ours,
                            bool deletes = false)
    {
        Client client(session);
        const Fetched fetched = *readAgain(client, {base, ours});
        const compare::Comparison rivals = *rivalChanges(base, ours, fetched);
        return carryOut(
            client,
            planFor(fetched, *documentOf(rivals.taking(rivals.keysWithoutConflict())), deletes));
    }

    static Result<compare::Comparison> rivalsOf(Session& session, const Snapshot& base,
                                                const Snapshot& ours)
    {
        Client client(session);
        return rivalChanges(base, ours, *readAgain(client, {base, ours}));
    }

    static Snapshot with(const Snapshot& start, const QString& names, Attr attr,
                         const QString& text)
    {
        Transaction change(start);
        change.set(pathTo(change.environment(), names), attr, text);
        return change.snapshot();
    }

    static QByteArray manualIn(const Snapshot& snapshot)
    {
        const Node& file = snapshot.environment.at(pathTo(snapshot.environment, "Data/Manual"));
        const Attachment* part = snapshot.package.findByValue(file.text(Attr::Value));
        return part ? *part->part.content.read() : QByteArray();
    }

    static Result<QStringList> idsListed(Session& session, const QString& wanted)
    {
        Client client(session);
        QStringList ids;
        for (ShellListing listing(wanted); !listing.isAtEnd();) {
            const Result<QList<ShellRow>> rows = listing.more(client);
            if (!rows)
                return rows.failure();
            for (const ShellRow& row : *rows)
                ids.append(row.id);
        }
        return ids;
    }

private slots:
    void theFirstRowsTakeOneRequestAndNoneComesTwice()
    {
        AasServer server;
        for (int number = 1000; number < 1250; ++number)
            server.put("shells", {{"id", QString("urn:%1").arg(number)},
                                  {"idShort", QString("Pump%1").arg(number)}});
        Session known({"", server.address() + "/api/v3.0"});
        Client client(known);
        QCOMPARE(ShellListing().more(client)->size(), 100);
        QCOMPARE(server.requests().size(), 1);
        Session bare({"", server.address()});
        QCOMPARE(idsListed(bare, {})->size(), 250);
        QCOMPARE(idsListed(bare, "pump124")->size(), 10);
        QCOMPARE(*idsListed(bare, "urn:1200"), QStringList{"urn:1200"});
        QVERIFY(bare.adoptBasePath());
        QCOMPARE(bare.connection().address, known.connection().address);
    }

    void aListThatNeverEndsIsLeft()
    {
        int cursor = 0;
        const HttpStub endless([&](const QByteArray&) {
            return HttpStub::response(
                200, QString("{'result':[{'id':'a'}],'paging_metadata':{'cursor':'%1'}}")
                         .arg(++cursor)
                         .replace('\'', '"')
                         .toUtf8());
        });
        Session session({"", endless.address()});
        QCOMPARE(*idsListed(session, {}), QStringList{"a"});
    }

    void onlyWhatHasChangedIsWrittenAndNothingIsLost()
    {
        AasServer server;
        Session session({"", server.address()});
        Transaction start(motor());
        start.append({{Attr::Submodels, 0}}, Attr::SubmodelElements,
                     Node(Class::Blob, {{Attr::IdShort, "Key"},
                                        {Attr::ContentType, "text/plain"},
                                        {Attr::Value, "QQ=="}}));
        QCOMPARE(publish(session, start.snapshot()).arrived.size(), 3);
        QCOMPARE(publish(session, start.snapshot()).arrived, QStringList());
        const Snapshot base = pullAll(session)->snapshot;
        QCOMPARE(manualIn(base), "Keep it dry.");
        server.takeWrites();
        QCOMPARE(
            saveBack(session, base, with(base, "Data/Limits/MaxSpeed", Attr::Value, "7")).failures,
            QStringList());
        QCOMPARE(server.takeWrites(),
                 QByteArrayList{"PUT submodels/urn:sm/submodel-elements/Limits.MaxSpeed"});
        QCOMPARE(saveBack(session, base, with(base, "Data", Attr::Category, "New")).failures,
                 QStringList());
        QCOMPARE(server.takeWrites(), QByteArrayList{"PUT submodels/urn:sm"});
        const Snapshot now = pullAll(session)->snapshot;
        QCOMPARE(now.environment, with(with(base, "Data", Attr::Category, "New"),
                                       "Data/Limits/MaxSpeed", Attr::Value, "7")
                                      .environment);
        QCOMPARE(now.environment.at(pathTo(now.environment, "Data/Key")).text(Attr::Value), "QQ==");
        QCOMPARE(manualIn(now), "Keep it dry.");
    }

    void aChangeWhileTheUserLooksStopsTheWriting()
    {
        AasServer server;
        Session session({"", server.address()});
        publish(session, motor());
        Client client(session);
        const Snapshot ours = with(motor(), "Data/Limits/MaxSpeed", Attr::Value, "7");
        const Fetched fetched = *readAgain(client, {motor(), ours});
        const Plan plan = planFor(fetched, ours, false);
        saveBack(session, motor(), with(motor(), "Data/Manual", Attr::Category, "Beside"));
        QCOMPARE(carryOut(client, plan).failures, QStringList());
        saveBack(session, ours, with(motor(), "Data/Limits/MaxSpeed", Attr::Value, "8"));
        server.takeWrites();
        QVERIFY(carryOut(client, plan).failures.value(0).contains("just now"));
        QCOMPARE(server.takeWrites(), QByteArrayList());
    }

    void removingWhatARivalHasReplacedIsAConflict()
    {
        AasServer server;
        Session session({"", server.address()});
        publish(session, motor());
        Transaction replacing(motor());
        replaceAttachment(replacing, motor().package.attachments().first().part.name,
                          {"manual.txt", "text/plain", "New"});
        saveBack(session, motor(), replacing.snapshot());
        QCOMPARE(manualIn(pullAll(session)->snapshot), "New");
        Transaction removing(motor());
        removing.remove(pathTo(removing.environment(), "Data/Manual"));
        const compare::Comparison rivals = *rivalsOf(session, motor(), removing.snapshot());
        QVERIFY(std::ranges::any_of(rivals.changes(), &compare::Change::isConflict));
    }

    void anIdThatIsTakenOverwritesNothing()
    {
        AasServer server;
        Session session({"", server.address()});
        publish(session, motor());
        server.put("submodels", {{"id", "urn:taken"}, {"idShort", "Theirs"}});
        Transaction change(motor());
        setAttribute(change, {{Attr::Submodels, 0}}, Attr::Id, "urn:taken");
        QVERIFY(!rivalsOf(session, motor(), change.snapshot()));
        // A free id works, also when it is sent a second time.
        setAttribute(change, {{Attr::Submodels, 0}}, Attr::Id, "urn:free");
        QCOMPARE(saveBack(session, motor(), change.snapshot()).arrived.size(), 2);
        QCOMPARE(saveBack(session, motor(), change.snapshot()).arrived, QStringList());
    }

    void aFileWithoutItsAttachmentsKeepsThemOnTheServer()
    {
        AasServer server;
        Session session({"", server.address()});
        publish(session, motor());
        const Snapshot bare =
            with({pullAll(session)->snapshot.environment}, "Data", Attr::Category, "New");
        Client client(session);
        const Fetched fetched = *readAgain(client, {{}, bare});
        QCOMPARE(
            carryOut(client, planFor(fetched, additionsTo(fetched, bare, true).document, false))
                .arrived.size(),
            1);
        QCOMPARE(manualIn(pullAll(session)->snapshot), "Keep it dry.");
    }

    void anotherServiceOrALoginPageIsNoSuccess()
    {
        const HttpStub other([](const QByteArray&) { return HttpStub::response(200, "{}"); });
        Session astray({"", other.address()});
        QVERIFY(!pullAll(astray));
        AasServer server;
        server.setFault([](const QByteArray& request) {
            return HttpStub::targetOf(request) == "/login"
                       ? HttpStub::response(200, "Log in", "Content-Type: text/html\r\n")
                   : request.startsWith("POST")
                       ? HttpStub::response(307, "", "Location: /login\r\n")
                       : QByteArray();
        });
        Session session({"", server.address()});
        QCOMPARE(publish(session, motor()).arrived, QStringList());
    }

    void aSecondRunCompletesWhatHasFailed()
    {
        for (const QByteArray& fault : {QByteArray(""), HttpStub::response(500, "")}) {
            AasServer server;
            Session session({"", server.address()});
            server.setFault([&](const QByteArray& request) {
                return request.startsWith("PUT") ? fault : QByteArray();
            });
            const Outcome first = publish(session, motor());
            QVERIFY(first.missing.join('\n').contains("urn:sm"));
            QVERIFY(first.failures.join('\n').contains(fault.isEmpty() ? "Cannot reach"
                                                                       : "status 500"));
            server.setFault({});
            QCOMPARE(publish(session, motor()).failures, QStringList());
            const Snapshot now = pullAll(session)->snapshot;
            QCOMPARE(manualIn(now), "Keep it dry.");
            QCOMPARE(now.environment.list(Attr::AssetAdministrationShells).size(), 1);
        }
    }

    void nothingIsDeletedUnasked()
    {
        AasServer server;
        Session session({"", server.address()});
        publish(session, motor());
        saveBack(session, motor(), {});
        QVERIFY(!server.item("submodels", "urn:sm").isEmpty());
        QCOMPARE(saveBack(session, motor(), {}, true).arrived.size(), 2);
        QCOMPARE(pullAll(session)->snapshot.environment.members().size(), 1U);
    }

    void aRegistryLeadsToAnotherHostOnlyWithConsent()
    {
        AasServer repository;
        AasServer registry;
        registry.offerRegistry();
        Session both({"", repository.address(), {registry.address()}});
        QCOMPARE(publish(both, motor()).failures, QStringList());
        QCOMPARE(registry.item("shell-descriptors", "urn:motor")["globalAssetId"], "urn:asset");
        const qsizetype asked = repository.requests().size();
        Session session({.name = "", .address = registry.address(), .login = LoginKind::Bearer},
                        "s3cret");
        QCOMPARE(*idsListed(session, {}), QStringList{"urn:motor"});
        QVERIFY(!pullAll(session));
        QCOMPARE(repository.requests().size(), asked);
        session.trust(session.takeWantedOrigin());
        Client client(session);
        const Result<Fetched> fetched = pull(client, {{"urn:motor"}});
        VERIFY_OK(fetched);
        QCOMPARE(manualIn(fetched->snapshot), "Keep it dry.");
        QCOMPARE(fetched->snapshot.environment.list(Attr::ConceptDescriptions).size(), 1);
    }

    void aRedirectTakesNoSecretAlong()
    {
        const AasServer other;
        const HttpStub mover([&](const QByteArray&) {
            return HttpStub::response(
                307, "", "Location: " + other.address().toUtf8() + "/api/v3.0/shells\r\n");
        });
        Session session({.name = "", .address = mover.address(), .login = LoginKind::ApiKey},
                        "s3cret");
        QVERIFY(pullAll(session).failure().message().contains("consent"));
        QVERIFY(mover.requests().first().contains("X-API-KEY: s3cret"));
        QCOMPARE(other.requests().size(), 0);
    }

    void aBusyServerIsAskedAgainAndAnExpiredTokenRenewed()
    {
        int tokens = 0;
        const HttpStub provider([&](const QByteArray&) {
            return HttpStub::response(
                200, QString("{'access_token':'t%1'}").arg(++tokens).replace('\'', '"').toUtf8());
        });
        AasServer server;
        QList<int> statuses{429, 503};
        server.setFault([&](const QByteArray& request) {
            return !request.contains("Bearer t2") ? HttpStub::response(401, "")
                   : statuses.isEmpty()           ? QByteArray()
                                                  : HttpStub::response(statuses.takeFirst(), "");
        });
        Session session({.name = "",
                         .address = server.address(),
                         .login = LoginKind::Client,
                         .user = "me",
                         .issuer = provider.address() + "/token"},
                        "s3cret");
        VERIFY_OK(pullAll(session));
        QCOMPARE(provider.requests().size(), 2);
        QVERIFY(!server.requests().join().contains("Basic"));
    }

    void cancelEndsTheWaiting()
    {
        const HttpStub silent([](const QByteArray&) { return QByteArray(); });
        Session session({"", silent.address()});
        Client client(session, Progress([&](double) { return silent.requests().isEmpty(); }));
        QVERIFY(pull(client, {}).failure().cancelled);
    }

    void aPartLeadsToItsShell()
    {
        AasServer server;
        Session session({"", server.address()});
        publish(session, motor());
        Client client(session);
        const Leads leads = leadsOf(Node(Class::Entity, {{Attr::GlobalAssetId, "urn:asset"}}),
                                    Resolver(Node(Class::Environment)));
        QCOMPARE(manualIn(follow(client, leads)->snapshot), "Keep it dry.");
        QVERIFY(!follow(client, {{"urn:other"}}));
    }

    void storedConnectionsOpenWhole()
    {
        const Connection plant{"Plant",
                               "https://aas.example.com/api/v3.0",
                               {"https://registry.example.com"},
                               {},
                               LoginKind::Client,
                               "nacre",
                               "X-API-KEY",
                               "https://login.example.com/realms/plant",
                               "shells",
                               {"https://files.example.com:443"}};
        QVERIFY(*loadConnections("tests/data/servers-1.json") == QList<Connection>{plant});
        QVERIFY(plant.mayReach("https://FILES.example.com/a"));
        QVERIFY(!plant.mayReach("http://files.example.com/a"));
        QVERIFY(!Connection({"", "https://me:pw@example.com"}).checked());
    }
};

NACRE_TEST(ClientTest)

} // namespace nacre::test

#include "client_test.moc"
