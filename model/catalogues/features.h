#pragma once

#include "model/catalogues/bmecat.h"
#include "model/dictionaries/xml_record.h"

#include <QHash>

// The part of the BMEcat reader that deals with texts and features.

namespace nacre::catalogues {

using dictionaries::XmlRecord;

/// What a catalogue states once, for all its products.
struct CatalogueHead {
    QString language;
    QString supplier = {};
    QString mediaRoot = {};
    QHash<QString, Feature> featureTemplates = {};

    /// Of the children with this name.
    Texts textsOf(const XmlRecord& parent, QStringView name) const;
    Feature templateOf(const XmlRecord& record) const;
};

FeatureSet featureSetOf(const XmlRecord& record, const CatalogueHead& head);

} // namespace nacre::catalogues
