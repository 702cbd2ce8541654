#include "model/metamodel/labels.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::test {

class ClassTableTest : public QObject
{
    Q_OBJECT

    /// What a JSON schema says about each attribute of a class, its bases included.
    struct Described {
        QMap<QString, int> maxLengths;
        QSet<QString> required;
    };

    static void describe(const QJsonObject& definitions, const QJsonObject& part, Described& found)
    {
        if (part.contains("$ref"))
            describe(definitions, definitions[part["$ref"].toString().section('/', -1)].toObject(),
                     found);
        for (const auto& each : part["allOf"].toArray())
            describe(definitions, each.toObject(), found);
        for (const auto& name : part["required"].toArray())
            found.required.insert(name.toString());
        const QJsonObject properties = part["properties"].toObject();
        for (const QString& name : properties.keys()) {
            int& length = found.maxLengths[name];
            length = std::max({length, properties[name]["maxLength"].toInt(),
                               properties[name]["allOf"][0]["maxLength"].toInt()});
        }
    }

    static Described describe(Class type, Version version)
    {
        Described ours;
        for (const Field& field : fieldsOf(type)) {
            if (field.since > version)
                continue;
            ours.maxLengths[nameOf(field.attr)] =
                static_cast<int>(ruleOf(field.text, version).maxLength);
            if (field.isRequired(version))
                ours.required.insert(nameOf(field.attr));
        }
        if (hasModelType(type)) {
            ours.maxLengths["modelType"] = 0;
            ours.required.insert("modelType");
        }
        return ours;
    }

private slots:
    void agreesWithThePublishedSchemas()
    {
        for (const Version version : {Version::V30, Version::V31}) {
            const QString path = sharedData("schemas/aas/v" + nameOf(version) + "/aas.json");
            if (path.isEmpty())
                QSKIP("Needs the reference material.");
            const QJsonObject definitions =
                QJsonDocument::fromJson(readFile(path))["definitions"].toObject();
            for (auto value = std::size_t(Class::Environment); value < std::size_t(Class::Foreign);
                 ++value) {
                const auto type = static_cast<Class>(value);
                Described theirs;
                describe(definitions, definitions[nameOf(type)].toObject(), theirs);
                const Described ours = describe(type, version);
                QVERIFY2(ours.maxLengths == theirs.maxLengths, qPrintable(nameOf(type)));
                QVERIFY2(ours.required == theirs.required, qPrintable(nameOf(type)));
            }
        }
    }

    void everyAttributeAndLiteralHasALabel()
    {
        for (std::size_t value = 0; value < classCount; ++value) {
            const auto type = static_cast<Class>(value);
            for (const Field& field : fieldsOf(type)) {
                QVERIFY2(!labelOf(type, field.attr).isEmpty(), qPrintable(nameOf(field.attr)));
                for (const QString& literal : ruleOf(field.text, allVersions.back()).literals)
                    QVERIFY2(labelOf(field.text, literal).trimmed().front().isUpper(),
                             qPrintable(literal));
            }
        }
    }

    void lengthsCountCharacters()
    {
        const TextRule& rule = ruleOf(TextType::ShortText, Version::V30);
        QVERIFY(rule.allows(QString("😀").repeated(18)));
        QVERIFY(!rule.allows(QString("a").repeated(19)));
    }
};

NACRE_TEST(ClassTableTest)

} // namespace nacre::test

#include "class_table_test.moc"
