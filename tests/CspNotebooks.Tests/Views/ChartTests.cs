using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CspNotebooks.Tests;

/// <summary>A chart by itself: its still, and what takes the still's place in a page.</summary>
public class ChartTests
{
    private static readonly View Bars = Show.Of(Compare.Counting(Problems.Abc(), new Backtracking()));

    [Theory]
    [InlineData("linear", "[0, 50, 100]", "0 100")]
    [InlineData("log", "[1, 100, 10000]", "1 10,000")]
    public void A_still_puts_a_point_where_its_axis_says(string type, string ys, string endLabels)
    {
        XElement[] parts = Draw(
            $$"""{"data": [{"x": [1, 2, 3], "y": {{ys}}, "mode": "lines", "line": {"color": "red"} }], "layout": {"yaxis": {"type": "{{type}}"} } }"""
        );
        double[] heights =
        [
            .. Numbers(parts.Single(part => (string)part.Attribute("stroke") == "red")).Where((_, i) => i % 2 == 1),
        ];
        double[] labels =
        [
            .. endLabels
                .Split(' ')
                .Select(label =>
                    (double)
                        parts
                            .Single(part => part.Value == label && (string)part.Attribute("text-anchor") == "end")
                            .Attribute("y") - 4
                ),
        ];
        Assert.Equal([labels[0], labels.Average(), labels[1]], heights, (wanted, got) => Math.Abs(wanted - got) < 0.2);
        Assert.True(heights[0] > heights[2]);
    }

    [Theory]
    [InlineData("group", false)]
    [InlineData("stack", true)]
    public void Bars_are_as_long_as_their_values(string mode, bool stacked)
    {
        XElement[] parts = Draw(
            $$"""
            {"data": [{"type": "bar", "x": ["a"], "y": [1], "marker": {"color": "red"} }, {"type": "bar", "x": ["a"], "y": [3], "marker": {"color": "blue"} }],
             "layout": {"barmode": "{{mode}}"} }
            """
        );
        double[] Bar(string colour) => Numbers(parts.First(part => (string)part.Attribute("fill") == colour));
        var (one, three) = (Bar("red"), Bar("blue"));
        Assert.Equal(3, (three[1] - three[3]) / (one[1] - one[3]), 0.01);
        Assert.Equal(stacked ? (one[0], one[3]) : (one[2], one[1]), (three[0], three[1]));
    }

    [Fact]
    public void A_slider_names_the_starts_only_of_descents_with_the_same_settings()
    {
        var square = SmoothFunction.Of(x => x * x);
        var slow = new GradientDescent { Step = 0.1 };
        var quick = new GradientDescent { Step = 0.4 };

        string html = Show.Slider(slow.Run(square, 1), slow.Run(square, 2), quick.Run(square, 3)).ToHtml();

        Assert.Contains("from (1)", html);
        Assert.Contains("from (2)", html);
        Assert.DoesNotContain("from (3)", html);
    }

    [Fact]
    public void The_contours_of_a_cone_are_circles()
    {
        double[] axis = [.. Enumerable.Range(-15, 31).Select(i => 20.0 * i)];
        var pieces = LevelLines
            .Of(axis, axis, [.. axis.Select(y => axis.Select(x => (double?)double.Hypot(x, y)).ToArray())])
            .ToList();
        double step = double.Hypot(300, 300) / 12;
        Assert.InRange(pieces.Count, 300, 3000);
        Assert.All(pieces.SelectMany(piece => piece), point =>
            Assert.InRange(double.Hypot(point.X, point.Y) / step % 1, 0.42, 0.58)
        );
    }

    [Theory]
    [InlineData("""{}""", "")]
    [InlineData("""{"data": [{"x": [], "y": []}, {"y": [1, null, "NaN", 1e300]}, {"x": [5], "y": [5]}]}""", "trace 2")]
    [InlineData(
        """{"data": [{"x": [1, 2], "y": [0, -1]}], "layout": {"yaxis": {"type": "log"}, "title": "a\u0001&lt;b&gt;<b>c</b>"}}""",
        "a <b>c"
    )]
    [InlineData("""{"data": [{"type": "histogram", "x": [1, 1, 1]}, {"type": "histogram", "x": []}]}""", "3")]
    [InlineData("""{"data": [{"type": "pie", "labels": ["one", "two"], "values": [1, 2]}]}""", "two")]
    [InlineData(
        """{"data": [{"type": "heatmap", "z": [[1, 2], [3]]}, {"type": "contour", "z": [[1, null], []]}]}""",
        "1"
    )]
    [InlineData("""{"data": [{"type": "sankey"}]}""", "A sankey chart is drawn only where scripts run.")]
    public void Any_figure_gives_a_well_formed_still(string figure, string text)
    {
        XElement[] parts = Draw(figure);
        Assert.Contains(parts, part => part.Name.LocalName == "text" && part.Value == text);
        Assert.DoesNotMatch("NaN|Infinity|∞", parts[0].ToString());
    }

    [Fact]
    public async Task Without_scripts_a_chart_is_an_image()
    {
        using var scratch = new Scratch();
        await using Chromium browser = await Chromium.Open(scratch.Write("page.html", Bars.ToHtml()), scripts: false);
        Assert.Equal(
            720,
            await browser.Page.Locator(".chart img:visible").EvaluateAsync<int>("image => image.naturalWidth")
        );
    }

    [Fact]
    public async Task Without_plotly_a_chart_stays_a_still_in_the_pages_colour_and_says_why()
    {
        using var scratch = new Scratch();
        await using Chromium browser = await Chromium.Open(
            scratch.Write("page.html", $"<body style='color: rgb(1, 2, 3)'>{Bars.ToHtml()}")
        );
        await browser.Page.GetByText("This is a still").WaitForAsync();
        Assert.Equal(
            "rgb(1, 2, 3)",
            await browser
                .Page.Locator("svg.still text")
                .First.EvaluateAsync<string>("text => getComputedStyle(text).fill")
        );
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task A_chart_draws_when_it_is_shown_and_follows_the_pages_colour_and_width()
    {
        using var scratch = new Scratch();
        scratch.Write(Assets.PlotlyFile, Assets.Plotly);
        await using Chromium browser = await Chromium.Open(scratch.Write("page.html", $"<body hidden>{Bars.ToHtml()}"));
        await browser.Page.EvaluateAsync("document.body.hidden = false");
        await browser.ExpectChartsDrawn();
        await browser.Page.EvaluateAsync("document.body.style = 'color: rgb(1, 2, 3); width: 600px'");
        await browser.Page.WaitForFunctionAsync(
            "() => document.querySelector('.xtick text').style.fill === 'rgb(1, 2, 3)' && document.querySelector('.main-svg').clientWidth === 600"
        );
        Assert.Empty(browser.Complaints);
    }

    /// <summary>
    /// csp build in a course folder whose library has not been upgraded gets its charts in this form.
    /// </summary>
    [Fact]
    public async Task A_chart_from_the_first_release_draws_with_todays_script()
    {
        using var scratch = new Scratch();
        const string old =
            """<div class="csp"><div data-start="chart" class="chart" data-figure='{"data": [{"x": [1, 2], "y": [3, 4]}]}'></div></div>""";
        Assert.True(ChartView.IsIn(old));
        await using Chromium browser = await Chromium.Open(
            scratch.Write("page.html", $"{Assets.PackedPlotly}{old}<script>{Assets.Script}</script>")
        );
        await browser.ExpectChartsDrawn();
        Assert.Empty(browser.Complaints);
    }

    private static XElement[] Draw(string figure) =>
        [.. XDocument.Parse(new ChartStill(JsonNode.Parse(figure)).ToSvg()).Descendants()];

    private static double[] Numbers(XElement path) =>
        [
            .. Regex
                .Matches((string)path.Attribute("d"), @"[\d.]+")
                .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];
}
