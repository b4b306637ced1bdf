import type { Range } from './ranges.js';

/**
 * The blocks of Unicode 14 in order, each with its size. `@` skips to a later position. The numbers are
 * hexadecimal, and count rows of 16 code points. The names at the end are those of XML Schema 1.0 that Unicode has
 * since changed.
 */
const BLOCKS = `
BasicLatin:8 Latin-1Supplement:8 LatinExtended-A:8 LatinExtended-B:d IPAExtensions:6 SpacingModifierLetters:5
CombiningDiacriticalMarks:7 GreekandCoptic:9 Cyrillic:10 CyrillicSupplement:3 Armenian:6 Hebrew:7 Arabic:10 Syriac:5
ArabicSupplement:3 Thaana:4 NKo:4 Samaritan:4 Mandaic:2 SyriacSupplement:1 ArabicExtended-B:3 ArabicExtended-A:6
Devanagari:8 Bengali:8 Gurmukhi:8 Gujarati:8 Oriya:8 Tamil:8 Telugu:8 Kannada:8 Malayalam:8 Sinhala:8 Thai:8 Lao:8
Tibetan:10 Myanmar:a Georgian:6 HangulJamo:10 Ethiopic:18 EthiopicSupplement:2 Cherokee:6
UnifiedCanadianAboriginalSyllabics:28 Ogham:2 Runic:6 Tagalog:2 Hanunoo:2 Buhid:2 Tagbanwa:2 Khmer:8 Mongolian:b
UnifiedCanadianAboriginalSyllabicsExtended:5 Limbu:5 TaiLe:3 NewTaiLue:6 KhmerSymbols:2 Buginese:2 TaiTham:9
CombiningDiacriticalMarksExtended:5 Balinese:8 Sundanese:4 Batak:4 Lepcha:5 OlChiki:3 CyrillicExtended-C:1
GeorgianExtended:3 SundaneseSupplement:1 VedicExtensions:3 PhoneticExtensions:8 PhoneticExtensionsSupplement:4
CombiningDiacriticalMarksSupplement:4 LatinExtendedAdditional:10 GreekExtended:10 GeneralPunctuation:7
SuperscriptsandSubscripts:3 CurrencySymbols:3 CombiningDiacriticalMarksforSymbols:3 LetterlikeSymbols:5 NumberForms:4
Arrows:7 MathematicalOperators:10 MiscellaneousTechnical:10 ControlPictures:4 OpticalCharacterRecognition:2
EnclosedAlphanumerics:a BoxDrawing:8 BlockElements:2 GeometricShapes:6 MiscellaneousSymbols:10 Dingbats:c
MiscellaneousMathematicalSymbols-A:3 SupplementalArrows-A:1 BraillePatterns:10 SupplementalArrows-B:8
MiscellaneousMathematicalSymbols-B:8 SupplementalMathematicalOperators:10 MiscellaneousSymbolsandArrows:10
Glagolitic:6 LatinExtended-C:2 Coptic:8 GeorgianSupplement:3 Tifinagh:5 EthiopicExtended:6 CyrillicExtended-A:2
SupplementalPunctuation:8 CJKRadicalsSupplement:8 KangxiRadicals:e @2ff IdeographicDescriptionCharacters:1
CJKSymbolsandPunctuation:4 Hiragana:6 Katakana:6 Bopomofo:3 HangulCompatibilityJamo:6 Kanbun:1 BopomofoExtended:2
CJKStrokes:3 KatakanaPhoneticExtensions:1 EnclosedCJKLettersandMonths:10 CJKCompatibility:10
CJKUnifiedIdeographsExtensionA:19c YijingHexagramSymbols:4 CJKUnifiedIdeographs:520 YiSyllables:49 YiRadicals:4 Lisu:3
Vai:14 CyrillicExtended-B:6 Bamum:6 ModifierToneLetters:2 LatinExtended-D:e SylotiNagri:3 CommonIndicNumberForms:1
Phags-pa:4 Saurashtra:6 DevanagariExtended:2 KayahLi:3 Rejang:3 HangulJamoExtended-A:2 Javanese:6 MyanmarExtended-B:2
Cham:6 MyanmarExtended-A:2 TaiViet:6 MeeteiMayekExtensions:2 EthiopicExtended-A:3 LatinExtended-E:4
CherokeeSupplement:5 MeeteiMayek:4 HangulSyllables:2bb HangulJamoExtended-B:5 HighSurrogates:38
HighPrivateUseSurrogates:8 LowSurrogates:40 PrivateUseArea:190 CJKCompatibilityIdeographs:20
AlphabeticPresentationForms:5 ArabicPresentationForms-A:2b VariationSelectors:1 VerticalForms:1 CombiningHalfMarks:1
CJKCompatibilityForms:2 SmallFormVariants:2 ArabicPresentationForms-B:9 HalfwidthandFullwidthForms:f Specials:1
LinearBSyllabary:8 LinearBIdeograms:8 AegeanNumbers:4 AncientGreekNumbers:5 AncientSymbols:4 PhaistosDisc:3 @1028
Lycian:2 Carian:4 CopticEpactNumbers:2 OldItalic:3 Gothic:2 OldPermic:3 Ugaritic:2 OldPersian:4 @1040 Deseret:5
Shavian:3 Osmanya:3 Osage:5 Elbasan:3 CaucasianAlbanian:4 Vithkuqi:5 @1060 LinearA:18 LatinExtended-F:4 @1080
CypriotSyllabary:4 ImperialAramaic:2 Palmyrene:2 Nabataean:3 @108e Hatran:2 Phoenician:2 Lydian:2 @1098
MeroiticHieroglyphs:2 MeroiticCursive:6 Kharoshthi:6 OldSouthArabian:2 OldNorthArabian:2 @10ac Manichaean:4 Avestan:4
InscriptionalParthian:2 InscriptionalPahlavi:2 PsalterPahlavi:3 @10c0 OldTurkic:5 @10c8 OldHungarian:8
HanifiRohingya:4 @10e6 RumiNumeralSymbols:2 Yezidi:4 @10f0 OldSogdian:3 Sogdian:4 OldUyghur:4 Chorasmian:3 Elymaic:2
Brahmi:8 Kaithi:5 SoraSompeng:3 Chakma:5 Mahajani:3 Sharada:6 SinhalaArchaicNumbers:2 Khojki:5 @1128 Multani:3
Khudawadi:5 Grantha:8 @1140 Newa:8 Tirhuta:6 @1158 Siddham:8 Modi:6 MongolianSupplement:2 Takri:5 @1170 Ahom:5 @1180
Dogra:5 @118a WarangCiti:6 DivesAkuru:6 @119a Nandinagari:6 ZanabazarSquare:5 Soyombo:6
UnifiedCanadianAboriginalSyllabicsExtended-A:1 PauCinHau:4 @11c0 Bhaiksuki:7 Marchen:5 @11d0 MasaramGondi:6
GunjalaGondi:5 @11ee Makasar:2 @11fb LisuSupplement:1 TamilSupplement:4 Cuneiform:40 CuneiformNumbersandPunctuation:8
EarlyDynasticCuneiform:d @12f9 Cypro-Minoan:7 EgyptianHieroglyphs:43 EgyptianHieroglyphFormatControls:1 @1440
AnatolianHieroglyphs:28 @1680 BamumSupplement:24 Mro:3 Tangsa:6 BassaVah:3 PahawhHmong:9 @16e4 Medefaidrin:6 @16f0
Miao:a @16fe IdeographicSymbolsandPunctuation:2 Tangut:180 TangutComponents:30 KhitanSmallScript:20 TangutSupplement:8
@1aff KanaExtended-B:1 KanaSupplement:10 KanaExtended-A:3 SmallKanaExtension:4 Nushu:19 @1bc0 Duployan:a
ShorthandFormatControls:1 @1cf0 ZnamennyMusicalNotation:d @1d00 ByzantineMusicalSymbols:10 MusicalSymbols:10
AncientGreekMusicalNotation:5 @1d2e MayanNumerals:2 TaiXuanJingSymbols:6 CountingRodNumerals:2 @1d40
MathematicalAlphanumericSymbols:40 SuttonSignWriting:2b @1df0 LatinExtended-G:10 GlagoliticSupplement:3 @1e10
NyiakengPuachueHmong:5 @1e29 Toto:3 Wancho:4 @1e7e EthiopicExtended-B:2 MendeKikakui:e @1e90 Adlam:6 @1ec7
IndicSiyaqNumbers:5 @1ed0 OttomanSiyaqNumbers:5 @1ee0 ArabicMathematicalAlphabeticSymbols:10 @1f00 MahjongTiles:3
DominoTiles:7 PlayingCards:6 EnclosedAlphanumericSupplement:10 EnclosedIdeographicSupplement:10
MiscellaneousSymbolsandPictographs:30 Emoticons:5 OrnamentalDingbats:3 TransportandMapSymbols:8 AlchemicalSymbols:8
GeometricShapesExtended:8 SupplementalArrows-C:10 SupplementalSymbolsandPictographs:10 ChessSymbols:7
SymbolsandPictographsExtended-A:9 SymbolsforLegacyComputing:10 @2000 CJKUnifiedIdeographsExtensionB:a6e @2a70
CJKUnifiedIdeographsExtensionC:104 CJKUnifiedIdeographsExtensionD:e CJKUnifiedIdeographsExtensionE:169
CJKUnifiedIdeographsExtensionF:1d4 @2f80 CJKCompatibilityIdeographsSupplement:22 @3000
CJKUnifiedIdeographsExtensionG:135 @e000 Tags:8 @e010 VariationSelectorsSupplement:f @f000
SupplementaryPrivateUseArea-A:1000 SupplementaryPrivateUseArea-B:1000
@37 Greek:9 @20d CombiningMarksforSymbols:3 @e00 PrivateUse:190 @f000 PrivateUse:2000`;

let blocks: Map<string, Range[]> | undefined;

function readBlocks(): Map<string, Range[]> {
  const read = new Map<string, Range[]>();
  let at = 0;
  for (const entry of BLOCKS.trim().split(/\s/)) {
    const [name, rows] = entry.split(':');
    if (rows === undefined) at = parseInt(name.slice(1), 16) * 16;
    else read.set(name, [...(read.get(name) ?? []), [at, (at += parseInt(rows, 16) * 16) - 1]]);
  }
  return read;
}

/** The code points of `\p{IsName}`. */
export function findBlock(name: string): readonly Range[] | undefined {
  return (blocks ??= readBlocks()).get(name);
}
