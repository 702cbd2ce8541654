#include "model/formats/turtle_writer.h"

#include "model/base/tr.h"
#include "model/formats/enumerations.h"
#include "model/formats/iri.h"
#include "model/formats/json_writer.h"
#include "model/metamodel/traversal.h"

#include <QSet>

namespace nacre {
namespace {

class TurtleWriter
{
public:
    TurtleWriter(Version version, TextOutput& output)
        : m_base("https://admin-shell.io/aas/" + nameOf(version).replace('.', '/').toStdString()
                 + '/'),
          m_output(output)
    {}

    QList<Notice> write(const Node& environment)
    {
        m_output << "@prefix aas: <" << m_base << "> .\n"
                 << "@prefix xs: <http://www.w3.org/2001/XMLSchema#> .";
        m_sawForeign = environment.has(Attr::Foreign);
        forEachChild(environment, [this](Step, const Node& each) { writeIdentifiable(each); });
        if (m_sawForeign)
            m_notices.append(
                {"unknown-left-out",
                 Tr::tr("Unknown members have no place in RDF, so they are left out.")});
        if (m_sawOrder)
            m_notices.append({"order-lost", Tr::tr("The RDF mapping does not record the order of "
                                                   "keys or of the items of a list.")});
        if (m_sawRelativeId)
            m_notices.append({"relative-iri", Tr::tr("Some ids are no absolute IRIs, so a program "
                                                     "needs a base IRI to read the file.")});
        return m_notices;
    }

private:
    bool isWritable(const Node& node)
    {
        m_sawForeign |= node.type() == Class::Foreign || node.has(Attr::Foreign);
        return node.type() != Class::Foreign && m_output.enter(node);
    }

    void writeIdentifiable(const Node& node)
    {
        if (!isWritable(node))
            return;
        const QString& id = node.text(Attr::Id);
        m_output << "\n\n";
        if (id.isEmpty()) {
            m_output << "[] ";
        } else {
            if (m_ids.contains(id))
                m_notices.append(
                    {"merged-ids",
                     Tr::tr("All that has the id “%1” is one resource in RDF.").arg(id)});
            m_ids.insert(id);
            const QString iri = iriOf(id);
            m_sawRelativeId |= !hasScheme(iri);
            m_output << "<" << iri.toStdString() << "> ";
        }
        writeStatements(node);
        m_output << " .";
    }

    void writeStatements(const Node& node)
    {
        m_sawOrder |=
            node.list(Attr::Keys).size() > 1
            || (node.type() == Class::SubmodelElementList && node.list(Attr::Value).size() > 1);
        m_output << "a aas:" << modelTypeOf(node.type());
        m_output.indent();
        for (const Member& member : node.members()) {
            if (isSkippedInOutput(member))
                continue;
            const Field& field = *fieldOf(node.type(), member.attr);
            if (field.shape == Shape::Text)
                writeText(field, node.text(member.attr));
            else if (field.shape == Shape::Object)
                writeBlankNode(field, node.child(member.attr));
            for (const Node& item : node.list(member.attr))
                writeBlankNode(field, item);
        }
        m_output.outdent();
    }

    void writePredicate(const Field& field)
    {
        // Each kind of language string has its own limit, but RDF has one property for the text.
        const Class owner =
            isA(field.owner, Class::AbstractLangString) ? Class::AbstractLangString : field.owner;
        m_output << " ;";
        m_output.newLine();
        m_output << "<" << m_base << modelTypeOf(owner) << "/" << memberNameOf(field.attr) << "> ";
    }

    void writeBlankNode(const Field& field, const Node& node)
    {
        if (!isWritable(node))
            return;
        writePredicate(field);
        m_output << "[ ";
        writeStatements(node);
        m_output << " ]";
    }

    void writeText(const Field& field, const QString& text)
    {
        writePredicate(field);
        const bool isLiteral = allLiteralsOf(field.text).contains(text);
        if (isLiteral && field.text != TextType::Boolean) {
            m_output << "<" << m_base
                     << (enumerationNameOf(field.text) + '/' + symbolOf(text)).toStdString() << ">";
            return;
        }
        // Turtle's strings take JSON's escapes.
        m_output << "\"";
        m_output.write(text, jsonEscapes());
        const bool isBinary =
            field.text == TextType::Base64 && ruleOf(field.text, Version::V31).allows(text);
        m_output << "\"^^xs:" << (isLiteral ? "boolean" : isBinary ? "base64Binary" : "string");
    }

    std::string m_base;
    TextOutput& m_output;
    QSet<QString> m_ids;
    QList<Notice> m_notices;
    bool m_sawForeign = false;
    bool m_sawOrder = false;
    bool m_sawRelativeId = false;
};

} // namespace

QList<Notice> writeTurtle(const Node& environment, Version version, TextOutput& output)
{
    return TurtleWriter(version, output).write(environment);
}

} // namespace nacre
