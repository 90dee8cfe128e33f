using System.Text;

namespace GraphDistances.Formats.Text;

/// <summary>
/// macOS often saves ë as e and a combining mark, which must name the same node. <see cref="string.Normalize()"/> does
/// nothing without ICU, which many clusters lack, so the Latin letters are composed here.
/// </summary>
internal static class Accents
{
    /// <summary>For each mark, pairs of a bare letter and the letter with that mark.</summary>
    private static readonly Dictionary<char, string> Letters = new()
    {
        ['\u0300'] = "AÀEÈIÌOÒUÙaàeèiìoòuù",
        ['\u0301'] = "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź",
        ['\u0302'] = "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
        ['\u0303'] = "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
        ['\u0304'] = "AĀaāEĒeēIĪiīOŌoōUŪuū",
        ['\u0306'] = "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭ",
        ['\u0307'] = "CĊcċEĖeėGĠgġIİZŻzż",
        ['\u0308'] = "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸ",
        ['\u030A'] = "AÅaåUŮuů",
        ['\u030B'] = "OŐoőUŰuű",
        ['\u030C'] = "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
        ['\u0327'] = "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
        ['\u0328'] = "AĄaąEĘeęIĮiįUŲuų",
    };

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u036F'))
        {
            return text;
        }

        var composed = new StringBuilder();
        foreach (var c in text)
        {
            var pairs = Letters.GetValueOrDefault(c, "");
            var followsLetter = composed.Length > 0 && char.IsAsciiLetter(composed[^1]);
            var at = followsLetter ? pairs.IndexOf(composed[^1], StringComparison.Ordinal) : -1;
            if (at >= 0)
            {
                composed[^1] = pairs[at + 1];
            }
            else
            {
                composed.Append(c);
            }
        }

        return composed.ToString();
    }
}
