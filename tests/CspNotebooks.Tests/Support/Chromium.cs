using Microsoft.Playwright;

namespace CspNotebooks.Tests;

/// <summary>The system's Chromium, with every request blocked but those for files and for one local server.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    /// <summary>Scripts' errors, malformed SVG, and requests that left the machine.</summary>
    public List<string> Complaints { get; } = [];

    public static string Find() => Repository.Program("chromium", "chromium-browser", "google-chrome");

    /// <summary>Opens a URL or a file's path.</summary>
    public static async Task<Chromium> Open(string url, int width = 1100, bool scripts = true, int height = 900)
    {
        BrowserTypeLaunchOptions launch = new() { ExecutablePath = Find(), Args = ["--disable-gpu", "--disable-quic"] };
        BrowserNewPageOptions window = new()
        {
            ViewportSize = new() { Width = width, Height = height },
            Locale = "it-IT",
            JavaScriptEnabled = scripts,
        };
        IPlaywright playwright = await Playwright.CreateAsync();
        IBrowser browser = await playwright.Chromium.LaunchAsync(launch);
        IPage page = await browser.NewPageAsync(window);
        page.SetDefaultTimeout(60_000);

        var chromium = new Chromium(playwright, browser, page);
        var home = new Uri(url);
        await chromium.CollectComplaints(home);
        await page.GotoAsync(home.AbsoluteUri);
        return chromium;
    }

    public Task<int> Count(string selector) => page.Locator(selector).CountAsync();

    /// <summary>Works every control of the stepper for four queens in notebook 00.</summary>
    public async Task StepTheQueens()
    {
        ILocator stepper = page.Locator(".stepper.live").First;
        await Expect("Nothing has happened yet", 0);
        await stepper.GetByLabel("Forward").ClickAsync();
        await Expect("Try X1 = 1.", 1);
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect("Try X2 = 1: that breaks X1 ≠ X2.", 2);
        await stepper.GetByLabel("Back").ClickAsync();
        await Expect("Try X1 = 1.", 1);
        await stepper.GetByLabel("Last step").ClickAsync();
        await Expect("Every variable has a value", 4);
        await stepper.Locator("input[type=range]").FillAsync("4");
        await Expect("Take back X2 = 2 and try X2 = 3.", 2);
        await stepper.GetByLabel("First step").ClickAsync();
        await stepper.GetByLabel("Play or pause").ClickAsync();
        await stepper.Locator(".queen:visible").First.WaitForAsync();

        async Task Expect(string sentence, int queens)
        {
            Assert.StartsWith(sentence, await stepper.Locator(".sentence").TextContentAsync());
            Assert.Equal(queens, await stepper.Locator(".queen:visible").CountAsync());
        }
    }

    public async Task ExpectChartsDrawn()
    {
        const string canvas = ".gl-container canvas";
        const string drawing = $".main-svg .trace path, .main-svg .contourlevel path, .main-svg image, {canvas}";
        foreach (ILocator chart in await page.Locator(".csp .chart").AllAsync())
        {
            await chart.Locator(drawing).First.WaitForAsync(new() { State = WaitForSelectorState.Attached });

            // A logarithmic axis within one power of ten is easily left with no number on it.
            bool isSurface = await chart.Locator(canvas).CountAsync() > 0;
            int numbers = await chart.Locator(".xtick").CountAsync();
            var titles = await chart.Locator(".gtitle").AllTextContentsAsync();
            Assert.True(isSurface || numbers >= 2, titles is [var title] ? title : "A chart");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private async Task CollectComplaints(Uri home)
    {
        page.PageError += (_, error) => Complaints.Add(error);
        page.Console += (_, message) =>
        {
            if (message.Text.StartsWith("Error: <", StringComparison.Ordinal))
            {
                Complaints.Add(message.Text);
            }
        };
        await page.RouteAsync(LeavesHome, Block);

        bool LeavesHome(string request) =>
            new Uri(request) is { Scheme: "http" or "https" } other && other.Authority != home.Authority;

        Task Block(IRoute route)
        {
            Complaints.Add($"asked for {route.Request.Url}");
            return route.AbortAsync();
        }
    }
}
