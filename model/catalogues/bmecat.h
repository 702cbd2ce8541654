#pragma once

#include "model/base/progress.h"
#include "model/base/result.h"
#include "model/dictionaries/entry.h"

class QIODevice;

// What a BMEcat catalogue says, without any interpretation.

namespace nacre::catalogues {

using dictionaries::Texts;

struct FeatureValue {
    Texts texts;     ///< Under the empty tag if the catalogue names no language for it.
    QString id = {}; ///< Of a coded value.
};

/// Also a block or a group of features.
struct Feature {
    QString id = {};
    Texts names = {};
    QList<FeatureValue> values = {};
    QString unit = {};
    Texts remarks = {};
    bool isGroup = false;
    bool hasVariants = false;
    std::vector<Feature> children = {};
};

/// The features of one classification system.
struct FeatureSet {
    QString system; ///< "ECLASS", "ETIM" or whatever else the catalogue says.
    QString release;
    QString classCode;
    Texts classNames = {};
    std::vector<Feature> features = {};
};

/// A picture or a document.
struct Media {
    QString source; ///< With the catalogue's MIME_ROOT, if it has one.
    QString language;
    QString contentType;
    QString purpose;
    Texts titles;
};

struct Article {
    QString number; ///< The supplier's, which is unique in a catalogue.
    qint64 line = 0;
    QString supplier = {};
    QString manufacturer = {};
    QString manufacturerNumber = {};
    QString type = {};
    QString gtin = {};
    Texts designations = {};
    Texts descriptions = {};
    QString language = {}; ///< The catalogue's main one.
    QList<FeatureSet> featureSets = {};
    QList<Media> media = {};

    /// Such as "ECLASS 9.0 27130805".
    QString classes() const;
    /// In lower case: numbers, names and classes.
    QString searchText() const;
};

/// Whether a searchText() has all the words.
bool hasAllWords(const QString& searchText, const QString& words);

struct CatalogueVisitor {
    /// A failure ends the reading.
    std::function<Result<>(const Article&)> take;
    /// Reading features takes most of the time, so they are skipped where this says no.
    std::function<bool(const QString& number)> wantsFeatures = {};
    /// Ends the reading early.
    std::function<bool()> hasEnough = {};
};

/// Reads BMEcat 2005 or 1.2, and holds only one product at a time.
Result<> readCatalogue(QIODevice& device, const CatalogueVisitor& visitor,
                       const Progress& progress = {});
Result<> readCatalogue(const QString& path, const CatalogueVisitor& visitor,
                       const Progress& progress = {});
/// By the first bytes of the file.
bool isCatalogue(const QString& path);

} // namespace nacre::catalogues
