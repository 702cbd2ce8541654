#pragma once

#include "model/aid/modbus.h"

// What the cells of register lists say, in the words of IEC 61131-3, Modicon and device makers.

namespace nacre::aid {

struct ListedType {
    modbus::PayloadType payload;
    int length = 0; ///< Of a text, as in "STRING(16)".
    std::optional<bool> highByteFirst = {};
    std::optional<bool> highWordFirst = {};

    /// "INT", "U32", "FLOAT32 CDAB" or "xs:int". A quantity of registers settles the width of words
    /// that makers use differently, such as "int" and "long".
    static std::optional<ListedType> named(const QString& word, int quantity = 0);
};

/// What a cell in a column of byte or word orders says.
struct ListedOrder {
    std::optional<bool> highByteFirst = {};
    std::optional<bool> highWordFirst = {};

    /// "CDAB" tells both orders. "Little" tells only the one that `subject` points to.
    static std::optional<ListedOrder> named(const QString& word,
                                            std::optional<bool> ListedOrder::* subject);
};

struct ListedAddress {
    int number = 0;
    int digits = 0;   ///< As written, with leading zeros. After a prefix, only for "4x40001".
    int quantity = 0; ///< Of a range, such as "115~119".
    bool isHex = false;
    bool isPart = false;   ///< It names bits or bytes within the register, as "5.b8" does.
    QString function = {}; ///< From a prefix, such as "3x" or "%MW".

    static std::optional<ListedAddress> parse(const QString& cell, bool isHexColumn = false);
};

/// As AID spells it, for "FC03", "3/6/16", "Input Status" or "4x". Of several, the one that reads.
std::optional<QString> listedFunction(const QString& cell);
/// The Modbus code of a function as AID spells it; 0 for any other text.
int functionCodeOf(const QString& function);
/// "R", "W" or "RW"; empty for any other text.
QString listedAccess(const QString& cell);

} // namespace nacre::aid
