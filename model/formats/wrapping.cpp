#include "model/formats/wrapping.h"

#include "model/base/tr.h"

#include <QUuid>

namespace nacre {

Payload wrapIntoEnvironment(const NodeList& items, const Dialect& dialect)
{
    NodeList identifiables;
    NodeList elements;
    for (const Node& item : items)
        (item.is(Class::Identifiable) ? identifiables : elements).append(item);
    Notice notice{"no-environment", Tr::tr("The file holds shells, submodels or concepts without "
                                           "an environment around them. Saving adds one.")};
    if (!elements.isEmpty()) {
        identifiables.append(submodelFor(elements).with(Attr::SubmodelElements, elements));
        notice = noticeOfNewSubmodel(identifiables.last());
    }
    Node environment(Class::Environment);
    for (const Field& field : fieldsOf(Class::Environment)) {
        NodeList ofClass;
        std::ranges::copy_if(identifiables, std::back_inserter(ofClass),
                             [&](const Node& each) { return each.is(field.target); });
        environment = environment.with(field.attr, unlessEmpty(ofClass));
    }
    return {environment, dialect, {notice}};
}

Node submodelFor(const NodeList& elements)
{
    const Node content(Class::Submodel, {{Attr::SubmodelElements, elements}});
    const QUuid id = QUuid::createUuidV5(QUuid(), toBytes(content, {Syntax::Json}));
    return Node(Class::Submodel, {{Attr::IdShort, "Elements"},
                                  {Attr::Id, "urn:uuid:" + id.toString(QUuid::WithoutBraces)}});
}

Notice noticeOfNewSubmodel(const Node& submodel)
{
    return {"no-submodel",
            Tr::tr("The file holds elements without a submodel around them. They are now in the "
                   "new submodel “%1”, and saving writes a whole environment.")
                .arg(submodel.text(Attr::IdShort))};
}

} // namespace nacre
