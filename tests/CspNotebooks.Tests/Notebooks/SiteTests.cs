using Microsoft.Playwright;

namespace CspNotebooks.Tests;

/// <summary>The site in Chromium, with no network. It was built under the Italian culture.</summary>
[Collection(Kernels.Name)]
public class SiteTests(BuiltCourse course)
{
    [Fact]
    public async Task From_the_index_a_stepper_steps_and_the_pages_link_up()
    {
        await using Chromium browser = await Chromium.Open(await Page("index"));
        await browser.Page.GetByText("00 · Start here").ClickAsync();
        await browser.StepTheQueens();
        await browser.ExpectChartsDrawn();
        Assert.Equal(3, await browser.Count(".js-plotly-plot"));
        Assert.NotEqual(0, await browser.Count(".source .keyword"));
        await browser.Page.Locator("[rel=next]").First.ClickAsync();
        await browser.Page.WaitForURLAsync("**/01-modelling.html");
        await browser.Page.Locator("[rel=prev]").First.ClickAsync();
        await browser.Page.WaitForURLAsync("**/00-start-here.html");
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task Every_page_fits_a_phone_draws_its_charts_and_plays_its_steppers()
    {
        await using Chromium browser = await Chromium.Open(await Page("index"), width: 375);
        foreach (string name in BuiltCourse.Names)
        {
            await browser.Page.GotoAsync(new Uri(await Page(name)).AbsoluteUri);
            await browser.ExpectChartsDrawn();
            foreach (ILocator stepper in await browser.Page.Locator(".stepper").AllAsync())
            {
                string start = await stepper.Locator(".sentence").TextContentAsync();
                await stepper.GetByLabel("Last step").DispatchEventAsync("click");
                Assert.NotEqual(start, await stepper.Locator(".sentence").TextContentAsync());
            }

            int width = await browser.Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.Equal((name, 375), (name, width));
        }

        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task With_scripts_off_a_stepper_shows_its_last_frame()
    {
        await using Chromium browser = await Chromium.Open(await Page("00-start-here"), scripts: false);

        Assert.Equal(4, await browser.Count(".stepper .queen:visible"));
        Assert.Equal(27, await browser.Count(".stepper .node:visible"));
        Assert.Equal(0, await browser.Count(".stepper .controls:visible"));
    }

    [Fact]
    public async Task Failed_subtrees_fold_and_hints_open_one_at_a_time()
    {
        await using Chromium browser = await Chromium.Open(await Page("02-decision-trees"));
        ILocator tree = browser.Page.Locator(".csp > [data-start=tree]").First;
        Assert.Equal(85, await tree.Locator(".node:visible").CountAsync());
        await tree.GetByLabel("Fold failed subtrees").CheckAsync();
        Assert.Equal(1 + 4 + 8 + 12, await tree.Locator(".node:visible").CountAsync());
        await tree.Locator(".node[data-s~=folded] > text").First.ClickAsync();
        Assert.Equal(1 + 4 + 8 + 16, await tree.Locator(".node:visible").CountAsync());

        ILocator verdict = browser.Page.Locator(".verdict").First;
        Assert.Equal(1, await verdict.Locator("summary:visible").CountAsync());
        await verdict.Locator("summary").First.ClickAsync();
        Assert.Equal(2, await verdict.Locator("summary:visible").CountAsync());
        Assert.Equal(1, await verdict.Locator("details > p:visible").CountAsync());
    }

    [Fact]
    public async Task A_hostile_name_stays_text_in_a_saved_chart()
    {
        using var scratch = new Scratch();
        const string name = "</script><b>a\"b</b>";
        var solver = new Backtracking { Inference = Inference.From((_, _) => true, name) };
        Comparison comparison = Compare.Counting(Problems.Abc().Copy(name), solver);

        await using Chromium browser = await Chromium.Open(scratch.Write("chart.html", Show.Of(comparison).ToPage()));
        await browser.ExpectChartsDrawn();
        Assert.StartsWith(name, await browser.Page.Locator(".gtitle").TextContentAsync());
        Assert.StartsWith(name, await browser.Page.Locator(".ytick text").TextContentAsync());
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task A_logarithmic_axis_has_numbers_however_little_it_spans()
    {
        using var scratch = new Scratch();
        long[][] spans =
        [
            [1, 1],
            [7, 7],
            [110, 190],
            [201, 990],
            [21, 110],
            [11, 990],
            [11, 1200],
        ];
        var charts = spans.Select(span =>
            Charts.LogLines($"{span[0]} to {span[1]}", "n", "nodes", [("one", [1, 2], span)])
        );
        string html = string.Concat(charts.Select(chart => Show.Of(chart).ToPage()));

        await using Chromium browser = await Chromium.Open(scratch.Write("charts.html", html));
        await browser.ExpectChartsDrawn();
        Assert.Equal(spans.Length, await browser.Count(".js-plotly-plot"));
        foreach (ILocator chart in await browser.Page.Locator(".chart").AllAsync())
        {
            int numbers = await chart.Locator(".ytick").CountAsync();
            Assert.True(numbers >= 2, await chart.Locator(".gtitle").TextContentAsync());
        }
    }

    private async Task<string> Page(string name)
    {
        // Without a browser the test is skipped, before it has built the course.
        Chromium.Find();
        return Path.Combine(await course.Site(solutions: false, BuiltCourse.Italian), $"{name}.html");
    }
}
