namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>The seven regions of Australia, by default in red, green and blue.</summary>
    public static Problem Australia(params string[] colours) =>
        Map(
            "Australia",
            colours is [] ? ["red", "green", "blue"] : colours,
            "WA-NT WA-SA NT-SA NT-Q SA-Q SA-NSW SA-V Q-NSW NSW-V",
            """
            WA 85,150: 153,50 144,48 130,39 112,56 99,66 90,82 63,100 40,107 18,120 13,145 18,165 27,195 33,220
                27,242 54,250 72,240 104,240 126,223 153,217;
            NT 193,105: 153,50 162,32 171,22 185,16 207,21 223,22 212,48 234,66 234,160 153,160;
            Q 292,130: 234,66 257,76 266,50 267,25 275,7 285,43 300,50 309,90 331,104 349,126 369,153 374,182
                351,189 333,186 328,190 261,190 261,160 234,160;
            NSW 314,222: 261,190 328,190 333,186 351,189 374,182 365,223 353,240 342,275 326,264 324,256 294,254
                277,243 261,238;
            V 290,272: 261,238 277,243 294,254 324,256 326,264 342,275 324,285 310,297 296,291 283,295 261,284;
            SA 212,192: 153,160 261,160 261,284 250,272 245,257 236,256 234,242 231,230 213,248 200,228 174,215
                153,217;
            T 310,325: 284,307 310,310 336,307 334,336 312,352 291,338
            """
        );

    /// <summary>Four regions, where only X1 and X4 do not touch; by default in red, green and blue.</summary>
    public static Problem FourRegions(params string[] colours) =>
        Map(
            "Four regions",
            colours is [] ? ["red", "green", "blue"] : colours,
            "X1-X2 X1-X3 X2-X3 X2-X4 X3-X4",
            """
            X1 110,28: 0,0 220,0 220,56 0,56;
            X2 55,90: 0,56 110,56 110,124 0,124;
            X3 165,90: 110,56 220,56 220,124 110,124;
            X4 110,152: 0,124 220,124 220,180 0,180
            """
        );

    /// <summary>Five regions, where only X3 and X5 do not touch; by default in red, green, yellow and blue.</summary>
    public static Problem FiveRegions(params string[] colours) =>
        Map(
            "Five regions",
            colours is [] ? ["red", "green", "yellow", "blue"] : colours,
            "X1-X2 X1-X3 X1-X4 X1-X5 X2-X3 X2-X4 X2-X5 X3-X4 X4-X5",
            """
            X1 140,26: 0,0 280,0 280,52 0,52;
            X2 48,122: 0,52 76,52 76,106 118,106 118,160 0,160;
            X3 118,79: 76,52 160,52 160,106 76,106;
            X4 190,122: 160,52 236,52 236,160 118,160 118,106 160,106;
            X5 140,186: 236,52 280,52 280,212 0,212 0,160 236,160
            """
        );

    /// <summary>A region is written as its name, the point for its label, and the corners of its outline.</summary>
    private static Problem Map(string name, string[] colours, string borders, string regions)
    {
        var problem = new Problem(name);
        problem.Scene = new MapScene([.. regions.Split(';').Select(Region)]);
        var pairs = borders.Split(' ', '-').Chunk(2);
        return problem.SubjectTo(pairs.Select(pair => problem[pair[0]] != problem[pair[1]]));

        Region Region(string text)
        {
            var words = text.Split([' ', '\r', '\n', ',', ':'], StringSplitOptions.RemoveEmptyEntries);
            var numbers = Array.ConvertAll(words[1..], int.Parse);
            return new(problem.Variable(words[0], colours), numbers[0], numbers[1], numbers[2..]);
        }
    }
}
