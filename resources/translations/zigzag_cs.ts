<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs" sourcelanguage="en">
<context>
    <name>AnimationCommand</name>
    <message>
        <source>The steps</source>
        <translation>Kroky</translation>
    </message>
    <message>
        <source>A turn of the view</source>
        <translation>Otočení pohledu</translation>
    </message>
    <message>
        <source>The stretch to circles</source>
        <translation>Protažení na kružnice</translation>
    </message>
    <message>
        <source>Save an animation</source>
        <translation>Uložit animaci</translation>
    </message>
    <message>
        <source>GIF animation (*.gif)</source>
        <translation>Animace GIF (*.gif)</translation>
    </message>
    <message>
        <source>Drawing the frames…</source>
        <translation>Kreslí se snímky animace…</translation>
    </message>
</context>
<context>
    <name>ArgumentReader</name>
    <message>
        <source>A problem, such as lecture.zigzag.</source>
        <translation>Úloha, například prednaska.zigzag.</translation>
    </message>
    <message>
        <source>en, pt_BR or cs</source>
        <translation>en, pt_BR nebo cs</translation>
    </message>
    <message>
        <source>a whole number from 1</source>
        <translation>celé číslo od 1</translation>
    </message>
    <message>
        <source>“%1” needs one FILE, or - for standard input.</source>
        <translation>„%1“ potřebuje jeden soubor, nebo - pro standardní vstup.</translation>
    </message>
    <message>
        <source>--%1 must be %2, not “%3”.</source>
        <translation>--%1 musí být %2, ne „%3“.</translation>
    </message>
    <message>
        <source>--%1 does not go with “%2”.</source>
        <translation>--%1 nelze použít s „%2“.</translation>
    </message>
    <message>
        <source>text, json, csv or latex</source>
        <translation>text, json, csv nebo latex</translation>
    </message>
    <message>
        <source>“export” needs a file to write, such as -o picture.png.</source>
        <translation>„export“ potřebuje výstupní soubor, například -o obrazek.png.</translation>
    </message>
    <message>
        <source>WIDTHxHEIGHT with each side from 1 to %1</source>
        <translation>ŠÍŘKAxVÝŠKA s každou stranou od 1 do %1</translation>
    </message>
    <message>
        <source>solve: prints the working of the steps.</source>
        <translation>solve: vypíše výpočet jednotlivých kroků.</translation>
    </message>
    <message>
        <source>en, pt_BR or cs; by default the system’s.</source>
        <translation>en, pt_BR nebo cs; výchozí je jazyk systému.</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>Zobrazí tuto nápovědu.</translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation>Zobrazí verzi.</translation>
    </message>
    <message>
        <source>a whole number from 0, a range such as 0..5, or all</source>
        <translation>celé číslo od 0, rozsah jako 0..5, nebo all</translation>
    </message>
    <message>
        <source>light or dark</source>
        <translation>light nebo dark</translation>
    </message>
    <message>
        <source>export: puts the working of the step beside the picture.</source>
        <translation>export: přidá vedle obrázku výpočet kroku.</translation>
    </message>
    <message>
        <source>export: which method’s working and marks to show; by default 1.</source>
        <translation>export: výpočet a značky které metody ukázat; výchozí je 1.</translation>
    </message>
    <message>
        <source>export: light (the default) or dark.</source>
        <translation>export: light (výchozí) nebo dark.</translation>
    </message>
    <message>
        <source>Which problem of a lecture; by default 1. export also takes all.</source>
        <translation>Která úloha z přednášky; výchozí je 1. export přijímá i all.</translation>
    </message>
    <message>
        <source>text or json</source>
        <translation>text nebo json</translation>
    </message>
    <message>
        <source>solve: text (the default), json, csv or latex. methods: text or json.</source>
        <translation>solve: text (výchozí), json, csv nebo latex. methods: text nebo json.</translation>
    </message>
    <message>
        <source>levels, surface, slice, convergence, spectrum, matrix or grid</source>
        <translation>levels, surface, slice, convergence, spectrum, matrix nebo grid</translation>
    </message>
    <message>
        <source>export: levels, surface, slice, convergence, spectrum, matrix or grid.</source>
        <translation>export: levels, surface, slice, convergence, spectrum, matrix nebo grid.</translation>
    </message>
    <message>
        <source>Shows gradient methods step by step.

  zigzag [FILE]               Opens the window.
  zigzag solve FILE           Prints every run. FILE may be - for standard input.
  zigzag export FILE -o OUT   Writes a picture, slides, an animation or a web page.
  zigzag exercises --method M -o OUT
                              Writes a problem for each student, and the answers.
  zigzag methods              Lists the methods and their settings.

Only the window needs a display. The exit status is 0 if every run converged (export: if
the file was written), 1 if a run ended otherwise, and 2 for bad input or usage.</source>
        <translation>Ukazuje krok za krokem gradientní metody.

  zigzag [FILE]               Otevře okno.
  zigzag solve FILE           Vypíše všechny běhy. FILE může být - pro standardní vstup.
  zigzag export FILE -o OUT   Zapíše obrázek, snímky, animaci nebo webovou stránku.
  zigzag exercises --method M -o OUT
                              Zapíše úlohu pro každého studenta a řešení.
  zigzag methods              Vypíše metody a jejich nastavení.

Displej potřebuje jen okno. Návratový kód je 0, pokud všechny běhy konvergovaly
(export: pokud byl soubor zapsán), 1, pokud některý skončil jinak, a 2 při chybném vstupu
nebo použití.</translation>
    </message>
    <message>
        <source>“%1” is not a command; the commands are solve, export, exercises and methods.</source>
        <translation>„%1“ není příkaz; příkazy jsou solve, export, exercises a methods.</translation>
    </message>
    <message>
        <source>“%1” takes no FILE.</source>
        <translation>„%1“ nepřijímá žádný FILE.</translation>
    </message>
    <message>
        <source>a name that ends in .png, .svg, .pdf, .tex, .gif or .html</source>
        <translation>název končící na .png, .svg, .pdf, .tex, .gif nebo .html</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>celé číslo od %1 do %2</translation>
    </message>
    <message>
        <source>“exercises” needs a method and a file to write, such as --method conjugate-gradient -o sheet.tex.</source>
        <translation>„exercises“ potřebuje metodu a výstupní soubor, například --method conjugate-gradient -o sheet.tex.</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>jedna z možností %1</translation>
    </message>
    <message>
        <source>“%1” has no exercises, as its steps are not fractions. These have: %2.</source>
        <translation>„%1“ nemá cvičení, protože její kroky nejsou zlomky. Cvičení mají: %2.</translation>
    </message>
    <message>
        <source>a name that ends in .tex</source>
        <translation>název končící na .tex</translation>
    </message>
    <message>
        <source>export: the .png, .svg, .pdf, .tex, .gif or .html file to write. exercises: the .tex file.</source>
        <translation>export: výstupní soubor .png, .svg, .pdf, .tex, .gif nebo .html. exercises: soubor .tex.</translation>
    </message>
    <message>
        <source>export: the step to draw; by default the last. all, or a range such as 0..5, gives a page or a numbered file for each step. An animation or a web page goes up to the step; by default to the last, but a web page to at most 50.</source>
        <translation>export: který krok nakreslit; výchozí je poslední. all nebo rozsah jako 0..5 dá pro každý krok stránku či číslovaný soubor. Animace a webová stránka jdou až po tento krok; výchozí je poslední, u webové stránky nejvýše 50.</translation>
    </message>
    <message>
        <source>export: in pixels; by default 1600x1000, or 1280x720 for an animation.</source>
        <translation>export: v pixelech; výchozí je 1600x1000, u animace 1280x720.</translation>
    </message>
    <message>
        <source>exercises: the method’s keyword.</source>
        <translation>exercises: klíčové slovo metody.</translation>
    </message>
    <message>
        <source>exercises: how many; by default 30.</source>
        <translation>exercises: počet úloh; výchozí je 30.</translation>
    </message>
    <message>
        <source>exercises: the same seed gives the same sheet; by default 1.</source>
        <translation>exercises: stejné číslo zadání dá stejné úlohy; výchozí je 1.</translation>
    </message>
    <message>
        <source>exercises: 2 (the default), 3 or 4.</source>
        <translation>exercises: 2 (výchozí), 3 nebo 4.</translation>
    </message>
</context>
<context>
    <name>BoardMenu</name>
    <message>
        <source>N&amp;umbers</source>
        <translation>Čí&amp;sla</translation>
    </message>
    <message>
        <source>&amp;Fractions</source>
        <translation>&amp;Zlomky</translation>
    </message>
    <message>
        <source>&amp;Decimals</source>
        <translation>&amp;Desetinná čísla</translation>
    </message>
    <message numerus="yes">
        <source>%n Digits</source>
        <translation>
            <numerusform>%n číslice</numerusform>
            <numerusform>%n číslice</numerusform>
            <numerusform>%n číslic</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation>&amp;Značení</translation>
    </message>
    <message>
        <source>Step Length α</source>
        <translation>Délka kroku α</translation>
    </message>
    <message>
        <source>Step Length λ</source>
        <translation>Délka kroku λ</translation>
    </message>
    <message>
        <source>Points x⁽ᵏ⁾</source>
        <translation>Body x⁽ᵏ⁾</translation>
    </message>
    <message>
        <source>Points xₖ</source>
        <translation>Body xₖ</translation>
    </message>
    <message>
        <source>Function f</source>
        <translation>Funkce f</translation>
    </message>
    <message>
        <source>Function J</source>
        <translation>Funkce J</translation>
    </message>
</context>
<context>
    <name>BriefNames</name>
    <message>
        <source>Steepest descent</source>
        <translation>Největší spád</translation>
    </message>
    <message>
        <source>Conjugate gradients</source>
        <translation>Sdružené gradienty</translation>
    </message>
    <message>
        <source>Conjugate directions</source>
        <translation>Sdružené směry</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Redukovaný gradient</translation>
    </message>
    <message>
        <source>Coordinate descent</source>
        <translation>Souřadnicový spád</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Zlatý řez</translation>
    </message>
    <message>
        <source>Heavy ball</source>
        <translation>Těžká koule</translation>
    </message>
    <message>
        <source>Trust region</source>
        <translation>Oblast důvěry</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Penalizace</translation>
    </message>
    <message>
        <source>Barrier</source>
        <translation>Bariéra</translation>
    </message>
    <message>
        <source>Augm. Lagrangian</source>
        <translation>Rozš. lagrangián</translation>
    </message>
    <message>
        <source>Projected gradient</source>
        <translation>Projektovaný gradient</translation>
    </message>
    <message>
        <source>Active set</source>
        <translation>Aktivní množina</translation>
    </message>
    <message>
        <source>Gradient projection</source>
        <translation>Projekce gradientu</translation>
    </message>
</context>
<context>
    <name>ColumnWords</name>
    <message>
        <source>basis</source>
        <translation>báze</translation>
    </message>
    <message>
        <source>rel. step</source>
        <translation>rel. krok</translation>
    </message>
    <message>
        <source>The number of steps taken</source>
        <translation>Počet provedených kroků</translation>
    </message>
    <message>
        <source>The variable %1</source>
        <translation>Proměnná %1</translation>
    </message>
    <message>
        <source>The slack variable %1</source>
        <translation>Doplňková proměnná %1</translation>
    </message>
    <message>
        <source>The value of the objective</source>
        <translation>Hodnota účelové funkce</translation>
    </message>
    <message>
        <source>The multiple of the direction that leads to the next point</source>
        <translation>Násobek směru, který vede do dalšího bodu</translation>
    </message>
    <message>
        <source>The basic variables for the step from this point</source>
        <translation>Bazické proměnné pro krok z tohoto bodu</translation>
    </message>
    <message>
        <source>The length of the residual</source>
        <translation>Norma rezidua</translation>
    </message>
    <message>
        <source>What the stopping rule measures: %1, over the last %2 steps</source>
        <translation>Co měří zastavovací kritérium: %1, za poslední kroky (%2)</translation>
    </message>
    <message>
        <source>What the stopping rule measures: %1</source>
        <translation>Co měří zastavovací kritérium: %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Standard output could not be written.</source>
        <translation>Na standardní výstup nelze zapisovat.</translation>
    </message>
    <message>
        <source>There is no problem %1: the last is problem %2.</source>
        <translation>Úloha %1 neexistuje: poslední je úloha %2.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. These need none:
  zigzag solve FILE
  zigzag export FILE -o picture.png</source>
        <translation>Není displej, na kterém by šlo otevřít okno. Tyto příkazy ho nepotřebují:
  zigzag solve FILE
  zigzag export FILE -o obrazek.png</translation>
    </message>
    <message>
        <source>“zigzag --help” lists the commands and options.</source>
        <translation>„zigzag --help“ vypíše příkazy a volby.</translation>
    </message>
    <message>
        <source>Qt’s plugin for Wayland is missing. Install it (on Debian and Ubuntu: qt6-wayland), or use X11 with “zigzag -platform xcb”.</source>
        <translation>Chybí modul Qt pro Wayland. Nainstalujte jej (v Debianu a Ubuntu: qt6-wayland), nebo použijte X11 příkazem „zigzag -platform xcb“.</translation>
    </message>
    <message>
        <source>Qt has no platform plugin “%1”.</source>
        <translation>Qt nemá modul platformy „%1“.</translation>
    </message>
</context>
<context>
    <name>ConditionControl</name>
    <message>
        <source>Condition number</source>
        <translation>Číslo podmíněnosti</translation>
    </message>
    <message>
        <source>As κ changes, keep the start where steepest descent is slowest.</source>
        <translation>Při změně κ drží počáteční bod tam, kde je metoda největšího spádu nejpomalejší.</translation>
    </message>
    <message>
        <source>Move to the worst start with κ</source>
        <translation>S κ přejít na nejhorší start</translation>
    </message>
</context>
<context>
    <name>ConstantSlider</name>
    <message>
        <source>Play %1</source>
        <translation>Přehrát %1</translation>
    </message>
    <message>
        <source>Constant %1</source>
        <translation>Konstanta %1</translation>
    </message>
</context>
<context>
    <name>ConstantStrip</name>
    <message>
        <source>Constants</source>
        <translation>Konstanty</translation>
    </message>
</context>
<context>
    <name>ConstraintModel</name>
    <message>
        <source>free</source>
        <translation>volná</translation>
    </message>
    <message>
        <source>Click or press Space to change the sign condition.</source>
        <translation>Podmínku nezápornosti změníte kliknutím nebo mezerníkem.</translation>
    </message>
    <message>
        <source>Click or press Space to change the relation.</source>
        <translation>Relaci změníte kliknutím nebo mezerníkem.</translation>
    </message>
    <message>
        <source>This constraint is not linear. Edit it as text.</source>
        <translation>Toto omezení není lineární. Upravte je jako text.</translation>
    </message>
</context>
<context>
    <name>ConvergencePicture</name>
    <message>
        <source>products with %1</source>
        <translation>součiny s %1</translation>
    </message>
    <message>
        <source>gradients</source>
        <translation>gradienty</translation>
    </message>
    <message>
        <source>step k</source>
        <translation>krok k</translation>
    </message>
    <message>
        <source>√κ bound</source>
        <translation>odhad √κ</translation>
    </message>
    <message>
        <source>κ bound</source>
        <translation>odhad κ</translation>
    </message>
    <message>
        <source>No mistake: %1 may rise, and %2 still rises</source>
        <translation>Není to chyba: %1 může růst a %2 dál roste</translation>
    </message>
    <message>
        <source>No mistake: %1 may rise while %2 falls</source>
        <translation>Není to chyba: %1 může růst, zatímco %2 klesá</translation>
    </message>
    <message>
        <source>evaluations, a Hessian as %1</source>
        <translation>vyhodnocení, Hessova matice za %1</translation>
    </message>
    <message>
        <source>evaluations</source>
        <translation>vyhodnocení</translation>
    </message>
</context>
<context>
    <name>DecodingWords</name>
    <message>
        <source>This is not a text file. From a spreadsheet, save the table as CSV.</source>
        <translation>Toto není textový soubor. Z tabulkového procesoru uložte tabulku jako CSV.</translation>
    </message>
    <message>
        <source>The file is damaged here: it is not valid %1.</source>
        <translation>Soubor je zde poškozen: není to platné %1.</translation>
    </message>
</context>
<context>
    <name>DialControl</name>
    <message>
        <source>The method’s own setting</source>
        <translation>Vlastní parametr metody</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>Stopped before there was anything to show.</source>
        <translation>Zastaveno dřív, než bylo co ukázat.</translation>
    </message>
</context>
<context>
    <name>EntryPanel</name>
    <message>
        <source>Computing…</source>
        <translation>Probíhá výpočet…</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Úloha</translation>
    </message>
    <message>
        <source>How the text was understood</source>
        <translation>Jak byl text pochopen</translation>
    </message>
    <message>
        <source>Signs, convexity and notes</source>
        <translation>Znaménka, konvexita a poznámky</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Souhrn</translation>
    </message>
    <message>
        <source>Methods and options</source>
        <translation>Metody a volby</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Metody</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Volby</translation>
    </message>
</context>
<context>
    <name>EntryTabs</name>
    <message>
        <source>Error in the text</source>
        <translation>Chyba v textu</translation>
    </message>
    <message>
        <source>Way of entry</source>
        <translation>Způsob zadání</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Vzorec</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matice</translation>
    </message>
    <message>
        <source>Write as</source>
        <translation>Přepsat</translation>
    </message>
    <message>
        <source>Write the problem in another form</source>
        <translation>Zapsat úlohu v jiném tvaru</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Rovnice</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matice</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Řádek %1, sloupec %2: %3</translation>
    </message>
    <message>
        <source>Take the likely reading</source>
        <translation>Použít pravděpodobný zápis</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>Změnit na %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Steepest descent, 2×2</source>
        <translation>Největší spád, 2×2</translation>
    </message>
    <message>
        <source>Steepest descent, 3×3</source>
        <translation>Největší spád, 3×3</translation>
    </message>
    <message>
        <source>Conjugate gradients, 2×2</source>
        <translation>Sdružené gradienty, 2×2</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Redukovaný gradient</translation>
    </message>
    <message>
        <source>Each step goes straight downhill until it touches a level curve. The next one leaves at a right angle.</source>
        <translation>Každý krok míří ve směru největšího spádu, dokud se nedotkne vrstevnice. Další z ní vychází v pravém úhlu.</translation>
    </message>
    <message>
        <source>In three variables the level sets are ellipsoids, and steepest descent still turns through a right angle at every step.</source>
        <translation>Ve třech proměnných jsou hladinové plochy elipsoidy a metoda největšího spádu opět v každém kroku zatáčí v pravém úhlu.</translation>
    </message>
    <message>
        <source>Both methods take the same first step. Then conjugate gradients aims at the centre, and arrives.</source>
        <translation>První krok mají obě metody stejný. Pak metoda sdružených gradientů zamíří do středu a dojde tam.</translation>
    </message>
    <message>
        <source>A wall cuts the step short. The variable that reaches zero leaves the basis, and another enters.</source>
        <translation>Stěna krok zkrátí. Proměnná, která klesne na nulu, z báze vystoupí a jiná vstoupí.</translation>
    </message>
    <message>
        <source>A round bowl</source>
        <translation>Kulatá mísa</translation>
    </message>
    <message>
        <source>When the level curves are circles, downhill is straight towards the centre, and one step is enough.</source>
        <translation>Jsou-li vrstevnice kružnice, míří největší spád přímo do středu a stačí jeden krok.</translation>
    </message>
    <message>
        <source>A narrow valley</source>
        <translation>Úzké údolí</translation>
    </message>
    <message>
        <source>With κ = 21 the gradient points across the valley, not along it, and steepest descent needs over 100 steps.</source>
        <translation>Při κ = 21 míří gradient napříč údolím, ne podél něj, a metoda největšího spádu potřebuje přes 100 kroků.</translation>
    </message>
    <message>
        <source>The lucky start</source>
        <translation>Šťastný start</translation>
    </message>
    <message>
        <source>From a point on an axis of the ellipses, one step is enough, however narrow the valley is.</source>
        <translation>Z bodu na ose elips stačí jeden krok, ať je údolí jakkoli úzké.</translation>
    </message>
    <message>
        <source>The worst start</source>
        <translation>Nejhorší start</translation>
    </message>
    <message>
        <source>From here every step multiplies the error by exactly (κ − 1)/(κ + 1) = 2/3. No start is slower.</source>
        <translation>Odtud každý krok násobí chybu přesně číslem (κ − 1)/(κ + 1) = 2/3. Pomalejší start neexistuje.</translation>
    </message>
    <message>
        <source>Too long a step</source>
        <translation>Příliš dlouhý krok</translation>
    </message>
    <message>
        <source>A saddle</source>
        <translation>Sedlo</translation>
    </message>
    <message>
        <source>The first step ends near a saddle. Along the next direction f curves downwards, and falls without limit.</source>
        <translation>První krok končí blízko sedlového bodu. V dalším směru je f zakřivena dolů a klesá pode všechny meze.</translation>
    </message>
    <message>
        <source>Conjugate directions</source>
        <translation>Sdružené směry</translation>
    </message>
    <message>
        <source>The second direction passes through the midpoints of all chords parallel to the first, and so through the centre.</source>
        <translation>Druhý směr prochází středy všech tětiv rovnoběžných s prvním, a tedy i středem elips.</translation>
    </message>
    <message>
        <source>Conjugate is perpendicular</source>
        <translation>Sdružený znamená kolmý</translation>
    </message>
    <message>
        <source>Stretch the plane until the ellipses are circles, and conjugate directions meet at a right angle.</source>
        <translation>Protáhněte rovinu, až z elips budou kružnice, a sdružené směry svírají pravý úhel.</translation>
    </message>
    <message>
        <source>Three variables, three steps</source>
        <translation>Tři proměnné, tři kroky</translation>
    </message>
    <message>
        <source>Conjugate gradients finds the best point on a line, then on a plane, and then in the whole space.</source>
        <translation>Metoda sdružených gradientů najde nejlepší bod na přímce, pak v rovině a nakonec v celém prostoru.</translation>
    </message>
    <message>
        <source>Repeated eigenvalues</source>
        <translation>Násobná vlastní čísla</translation>
    </message>
    <message>
        <source>There are four variables but only two distinct eigenvalues, 1 and 5, so conjugate gradients needs only two steps.</source>
        <translation>Proměnné jsou čtyři, ale různá vlastní čísla jen dvě, 1 a 5, takže metodě sdružených gradientů stačí dva kroky.</translation>
    </message>
    <message>
        <source>Preconditioning</source>
        <translation>Předpodmínění</translation>
    </message>
    <message>
        <source>Dividing the residual by the diagonal of A undoes a bad choice of units: 8 steps instead of 91.</source>
        <translation>Dělení rezidua diagonálou A napraví špatnou volbu jednotek: 8 kroků místo 91.</translation>
    </message>
    <message>
        <source>The banana</source>
        <translation>Banánové údolí</translation>
    </message>
    <message>
        <source>In a curved valley conjugate gradients needs more than two steps, but steepest descent needs hundreds.</source>
        <translation>V zakřiveném údolí potřebuje metoda sdružených gradientů více než dva kroky, ale metoda největšího spádu stovky.</translation>
    </message>
    <message>
        <source>The basis decides the path</source>
        <translation>Báze určuje dráhu</translation>
    </message>
    <message>
        <source>One problem, one start and three first bases give three paths to the same minimum.</source>
        <translation>Jedna úloha, jeden počáteční bod a tři počáteční báze dávají tři dráhy do téhož minima.</translation>
    </message>
    <message>
        <source>The best corner</source>
        <translation>Nejlepší vrchol</translation>
    </message>
    <message>
        <source>At the minimum, −∇f lies between the outward normals of the two walls, so no feasible direction leads downhill.</source>
        <translation>V minimu leží −∇f mezi vnějšími normálami obou stěn, takže žádný přípustný směr není spádový.</translation>
    </message>
    <message>
        <source>A degenerate corner</source>
        <translation>Degenerovaný vrchol</translation>
    </message>
    <message>
        <source>Three walls meet at one point. Two steps of length zero change the basis there before x can move on.</source>
        <translation>Tři stěny se stýkají v jednom bodě. Dva kroky nulové délky tam změní bázi, než se x může pohnout dál.</translation>
    </message>
    <message>
        <source>A polytope</source>
        <translation>Mnohostěn</translation>
    </message>
    <message>
        <source>Through the inside, across a face, along an edge: each wall that stops a step takes away one dimension.</source>
        <translation>Vnitřkem, po stěně, podél hrany: každá stěna, která krok zastaví, ubere jeden rozměr.</translation>
    </message>
    <message>
        <source>Lecture: steepest descent</source>
        <translation>Přednáška: metoda největšího spádu</translation>
    </message>
    <message>
        <source>Which way to go and how far, why the path zigzags, and what makes it slow.</source>
        <translation>Kterým směrem a jak daleko jít, proč je dráha klikatá a co ji zpomaluje.</translation>
    </message>
    <message>
        <source>Straight downhill</source>
        <translation>Přímo z kopce</translation>
    </message>
    <message>
        <source>The direction −∇f is perpendicular to the level curve. On an ellipse it misses the centre, so the path zigzags.</source>
        <translation>Směr −∇f je kolmý k vrstevnici. U elipsy míjí střed, a proto je dráha klikatá.</translation>
    </message>
    <message>
        <source>How far to go</source>
        <translation>Jak daleko jít</translation>
    </message>
    <message>
        <source>An upright plane along the direction cuts a parabola from the surface. The step ends at its lowest point.</source>
        <translation>Svislá rovina vedená směrem kroku protne plochu v parabole. Krok končí v jejím nejnižším bodě.</translation>
    </message>
    <message>
        <source>Lecture: conjugate gradients</source>
        <translation>Přednáška: metoda sdružených gradientů</translation>
    </message>
    <message>
        <source>From the zigzag to conjugate directions, why n steps are enough, and when they are not.</source>
        <translation>Od klikaté dráhy ke sdruženým směrům, proč stačí n kroků a kdy nestačí.</translation>
    </message>
    <message>
        <source>The same two directions</source>
        <translation>Stále tytéž dva směry</translation>
    </message>
    <message>
        <source>Steepest descent returns to the same two directions again and again. Could one step along each be enough?</source>
        <translation>Metoda největšího spádu se znovu a znovu vrací k týmž dvěma směrům. Nestačil by v každém jediný krok?</translation>
    </message>
    <message>
        <source>Directions from residuals</source>
        <translation>Směry z reziduí</translation>
    </message>
    <message>
        <source>Each residual is perpendicular to the last. Adding β times the old direction to it gives a conjugate direction.</source>
        <translation>Každé reziduum je kolmé k předchozímu. Přičtením β-násobku předchozího směru vznikne směr sdružený.</translation>
    </message>
    <message>
        <source>Lecture: the reduced gradient</source>
        <translation>Přednáška: metoda redukovaného gradientu</translation>
    </message>
    <message>
        <source>Basic variables, the ratio test and the change of basis, up to the conditions for a minimum.</source>
        <translation>Bazické proměnné, podílový test a změna báze, až po podmínky optimality.</translation>
    </message>
    <message>
        <source>One equation</source>
        <translation>Jedna rovnice</translation>
    </message>
    <message>
        <source>The equation fixes the basic variable once the other is chosen, so the search stays on its line.</source>
        <translation>Po volbě druhé proměnné určí rovnice tu bazickou, takže hledání zůstává na přímce.</translation>
    </message>
    <message>
        <source>The ratio test</source>
        <translation>Podílový test</translation>
    </message>
    <message>
        <source>Each wall is where one variable is zero. The step may go as far as the first wall on its way, and no further.</source>
        <translation>Na každé stěně je jedna proměnná nulová. Krok smí dojít k první stěně v cestě, a ne dál.</translation>
    </message>
    <message>
        <source>Seen from the non-basic variables</source>
        <translation>Pohled z nebazických proměnných</translation>
    </message>
    <message>
        <source>In the coordinates of the non-basic variables, the step is plain steepest descent. A new basis gives new coordinates.</source>
        <translation>V souřadnicích nebazických proměnných jde o obyčejný krok největšího spádu. Nová báze dává nové souřadnice.</translation>
    </message>
    <message>
        <source>A fixed step must be shorter than 2/λ = 0.1, where λ is the largest eigenvalue. Just beyond that, the swings grow.</source>
        <translation>Pevný krok musí být kratší než 2/λ = 0,1, kde λ je největší vlastní číslo. Těsně nad touto mezí výkyvy rostou.</translation>
    </message>
    <message>
        <source>Steepest descent by hand</source>
        <translation>Největší spád ručně</translation>
    </message>
    <message>
        <source>Each point is rounded to two decimals and measured in the maximum norm. The relative steps are 1, 0.12 and 0.01.</source>
        <translation>Každý bod se zaokrouhlí na dvě desetinná místa a měří se v maximové normě. Relativní kroky jsou 1; 0,12 a 0,01.</translation>
    </message>
    <message>
        <source>A valley that narrows</source>
        <translation>Údolí, které se zužuje</translation>
    </message>
    <message>
        <source>Step to the end, then drag the slider or press its play button. The narrower the valley, the more steps.</source>
        <translation>Dojděte na konec a táhněte posuvníkem, nebo jej přehrajte. Čím užší údolí, tím více kroků.</translation>
    </message>
    <message>
        <source>A wall that moves</source>
        <translation>Stěna, která se posouvá</translation>
    </message>
    <message>
        <source>Step to the end, then drag the slider. The optimum rides on the wall until the wall lets go of it.</source>
        <translation>Dojděte na konec a táhněte posuvníkem. Optimum se veze na stěně, dokud je stěna nepustí.</translation>
    </message>
    <message>
        <source>Armijo’s backtracking</source>
        <translation>Armijovo zkracování kroku</translation>
    </message>
    <message>
        <source>Try α = 1, and halve it until f has fallen enough. The Line search tab shows each trial.</source>
        <translation>Zkuste α = 1 a pulte je, dokud f dost neklesne. Karta Hledání na přímce ukazuje každý pokus.</translation>
    </message>
    <message>
        <source>Newton’s model</source>
        <translation>Newtonův model</translation>
    </message>
    <message>
        <source>The model’s level set touches that of f, and the step goes to its centre. Near the end the correct digits double.</source>
        <translation>Vrstevnice modelu se dotýká vrstevnice f a krok míří do jejího středu. Ke konci se počet správných číslic zdvojnásobuje.</translation>
    </message>
    <message>
        <source>BFGS learns the ellipse</source>
        <translation>BFGS se učí elipsu</translation>
    </message>
    <message>
        <source>Its estimate starts as a circle. After two exact steps it is the true ellipse, and M is the inverse of A.</source>
        <translation>Odhad začíná jako kružnice. Po dvou přesných krocích je to skutečná elipsa a M je inverzní k A.</translation>
    </message>
    <message>
        <source>Two equations</source>
        <translation>Dvě rovnice</translation>
    </message>
    <message>
        <source>Each curve is replaced by a line, and the step goes to where the lines meet.</source>
        <translation>Každá křivka se nahradí přímkou a krok vede do průsečíku přímek.</translation>
    </message>
    <message>
        <source>Newton’s basins</source>
        <translation>Newtonovy oblasti přitažlivosti</translation>
    </message>
    <message>
        <source>The three cube roots of 1. The colour of a start tells which root it leads to.</source>
        <translation>Tři třetí odmocniny z 1. Barva počátečního bodu říká, ke kterému kořeni vede.</translation>
    </message>
    <message>
        <source>A trust region</source>
        <translation>Oblast důvěry</translation>
    </message>
    <message>
        <source>The model is followed only within the circle. A step that f does not bear out is rejected, and the circle shrinks.</source>
        <translation>Model platí jen uvnitř kružnice. Krok, který f nepotvrdí, se zamítne a kružnice se zmenší.</translation>
    </message>
    <message>
        <source>Six on the banana</source>
        <translation>Šest metod v banánovém údolí</translation>
    </message>
    <message>
        <source>Methods that know or learn the curvature arrive first. The scoreboard tells what each of their steps costs.</source>
        <translation>Metody, které křivost znají nebo se ji učí, dorazí první. Přehled výsledků říká, co jejich kroky stojí.</translation>
    </message>
    <message>
        <source>The heavy ball</source>
        <translation>Těžká koule</translation>
    </message>
    <message>
        <source>Each step is the sum of two arrows: some of the last step, and a step downhill.</source>
        <translation>Každý krok je součtem dvou šipek: části minulého kroku a kroku z kopce.</translation>
    </message>
    <message>
        <source>A step size for each variable</source>
        <translation>Každá proměnná má svou délku kroku</translation>
    </message>
    <message>
        <source>AdaGrad divides each part of the gradient by its own past size, so the flat axis is not left behind.</source>
        <translation>AdaGrad dělí každou složku gradientu její dosavadní velikostí, takže plochá osa nezůstává pozadu.</translation>
    </message>
    <message>
        <source>The staircase of Gauss–Seidel</source>
        <translation>Gaussovy–Seidelovy schody</translation>
    </message>
    <message>
        <source>Each new value is used at once, so the path goes from line to line. One sweep does the work of two of Jacobi’s.</source>
        <translation>Každá nová hodnota se hned použije, takže dráha vede od přímky k přímce. Jeden průchod vydá za dva Jacobiho.</translation>
    </message>
    <message>
        <source>Over-relaxation</source>
        <translation>Superrelaxace</translation>
    </message>
    <message>
        <source>Going ω = 1.25 times as far takes the spectral radius from 0.64 to 0.25. The Compare tab has a slider for ω.</source>
        <translation>Krok delší ω = 1,25krát sníží spektrální poloměr z 0,64 na 0,25. Karta Srovnání má posuvník pro ω.</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Zlatý řez</translation>
    </message>
    <message>
        <source>Without any derivative, each new value of f cuts the interval to 0.618 of its length.</source>
        <translation>Bez jakékoli derivace zkrátí každá nová hodnota f interval na 0,618 jeho délky.</translation>
    </message>
    <message>
        <source>A tumbling simplex</source>
        <translation>Kutálející se simplex</translation>
    </message>
    <message>
        <source>The worst corner is mirrored in the others. The triangle stretches downhill, and shrinks about the minimum.</source>
        <translation>Nejhorší vrchol se zrcadlí podle ostatních. Trojúhelník se z kopce natahuje a u minima se smršťuje.</translation>
    </message>
    <message>
        <source>Lecture: line searches</source>
        <translation>Přednáška: volba délky kroku</translation>
    </message>
    <message>
        <source>How far to go without solving for the best step, and what each rule costs.</source>
        <translation>Jak daleko jít bez výpočtu nejlepšího kroku a co které pravidlo stojí.</translation>
    </message>
    <message>
        <source>Too long, too short</source>
        <translation>Příliš dlouhý, příliš krátký</translation>
    </message>
    <message>
        <source>A full step overshoots, and a timid one crawls. A line search is a cheap way between the two.</source>
        <translation>Velký krok přestřelí a opatrný se vleče. Hledání na přímce je levná cesta mezi nimi.</translation>
    </message>
    <message>
        <source>Armijo accepts a timid step</source>
        <translation>Armijo přijme i opatrný krok</translation>
    </message>
    <message>
        <source>His test only forbids long steps. From a first trial of 0.02 it never tries more, while Wolfe’s search doubles it.</source>
        <translation>Jeho test zakazuje jen dlouhé kroky. Z prvního pokusu 0,02 nikdy nezkusí víc, kdežto Wolfeho hledání jej zdvojnásobuje.</translation>
    </message>
    <message>
        <source>The strong Wolfe conditions</source>
        <translation>Silné Wolfeho podmínky</translation>
    </message>
    <message>
        <source>The slope must be nearly level, from either side. With c₂ = 0.1 the step is nearly exact, and costs more trials.</source>
        <translation>Sklon musí být z obou stran téměř nulový. Pro c₂ = 0,1 je krok skoro přesný a stojí více pokusů.</translation>
    </message>
    <message>
        <source>Where f is undefined</source>
        <translation>Kde f není definována</translation>
    </message>
    <message>
        <source>The first trial leaves the domain of the logarithm. It fails like any step that is too long.</source>
        <translation>První pokus opustí definiční obor logaritmu. Neuspěje jako každý příliš dlouhý krok.</translation>
    </message>
    <message>
        <source>What exactness costs</source>
        <translation>Co stojí přesnost</translation>
    </message>
    <message>
        <source>Exact steps are fewer than Armijo’s, but each takes many times the evaluations.</source>
        <translation>Přesných kroků je méně než Armijových, ale každý potřebuje mnohem víc vyhodnocení.</translation>
    </message>
    <message>
        <source>Lecture: Newton and quasi-Newton</source>
        <translation>Přednáška: Newtonova a kvazinewtonovské metody</translation>
    </message>
    <message>
        <source>The quadratic model, where it misleads, and how to learn it or to fence it in.</source>
        <translation>Kvadratický model, kde klame a jak se ho naučit nebo ho ohradit.</translation>
    </message>
    <message>
        <source>Newton’s parabola</source>
        <translation>Newtonova parabola</translation>
    </message>
    <message>
        <source>The parabola has the value, the slope and the curvature of f. The next point is under its vertex.</source>
        <translation>Parabola má hodnotu, sklon i křivost funkce f. Další bod leží pod jejím vrcholem.</translation>
    </message>
    <message>
        <source>Newton at a saddle</source>
        <translation>Newton v sedle</translation>
    </message>
    <message>
        <source>The pure method goes to any point where the gradient is zero. With a line search it goes downhill.</source>
        <translation>Čistá metoda jde do kteréhokoli bodu s nulovým gradientem. S hledáním na přímce jde z kopce.</translation>
    </message>
    <message>
        <source>Lecture: momentum</source>
        <translation>Přednáška: setrvačnost</translation>
    </message>
    <message>
        <source>Why a memory of the last step speeds up a narrow valley, and how Adam scales each variable.</source>
        <translation>Proč paměť minulého kroku zrychlí cestu úzkým údolím a jak Adam škáluje každou proměnnou.</translation>
    </message>
    <message>
        <source>The best fixed step</source>
        <translation>Nejlepší pevný krok</translation>
    </message>
    <message>
        <source>With κ = 25, no fixed step does better than to multiply the error by 12/13.</source>
        <translation>Pro κ = 25 žádný pevný krok nedokáže víc než násobit chybu číslem 12/13.</translation>
    </message>
    <message>
        <source>Too much momentum</source>
        <translation>Příliš velká setrvačnost</translation>
    </message>
    <message>
        <source>With β = 0.9 the ball rolls past the minimum and swings back. The Compare tab has a slider for β.</source>
        <translation>Pro β = 0,9 koule minimum přejede a vrací se. Karta Srovnání má posuvník pro β.</translation>
    </message>
    <message>
        <source>Nesterov looks ahead</source>
        <translation>Nesterov se dívá dopředu</translation>
    </message>
    <message>
        <source>The gradient is taken where the momentum leads, so the same α and β swing less.</source>
        <translation>Gradient se bere tam, kam vede setrvačnost, takže stejné α a β kmitají méně.</translation>
    </message>
    <message>
        <source>The square root of κ</source>
        <translation>Odmocnina z κ</translation>
    </message>
    <message>
        <source>Momentum and scaling together. Its first step is α along each axis, however steep f is.</source>
        <translation>Setrvačnost a škálování zároveň. První krok je α podél každé osy, ať je f jakkoli strmá.</translation>
    </message>
    <message>
        <source>Lecture: Jacobi, Gauss–Seidel and SOR</source>
        <translation>Přednáška: Jacobi, Gauss–Seidel a SOR</translation>
    </message>
    <message>
        <source>One equation at a time: when that converges, and how fast.</source>
        <translation>Jedna rovnice po druhé: kdy to konverguje a jak rychle.</translation>
    </message>
    <message>
        <source>Jacobi’s method</source>
        <translation>Jacobiho metoda</translation>
    </message>
    <message>
        <source>Each equation is solved for its own variable, both from the old point.</source>
        <translation>Z každé rovnice se vyjádří její proměnná, obě ze starého bodu.</translation>
    </message>
    <message>
        <source>The wrong order</source>
        <translation>Špatné pořadí</translation>
    </message>
    <message>
        <source>The same two lines, with the equations swapped. The diagonal no longer dominates, and the staircase leads away.</source>
        <translation>Tytéž dvě přímky, jen s prohozenými rovnicemi. Diagonála už nepřevládá a schody vedou pryč.</translation>
    </message>
    <message>
        <source>Gauss–Seidel minimises</source>
        <translation>Gauss–Seidel minimalizuje</translation>
    </message>
    <message>
        <source>Where A is symmetric positive definite, each move ends on a tangent: it is an exact search along an axis.</source>
        <translation>Je-li A symetrická pozitivně definitní, končí každý posun na tečně: je to přesné hledání podél osy.</translation>
    </message>
    <message>
        <source>The spectral radius is the rate</source>
        <translation>Spektrální poloměr je kvocient</translation>
    </message>
    <message>
        <source>Three planes</source>
        <translation>Tři roviny</translation>
    </message>
    <message>
        <source>A need not be symmetric. Each move runs along an axis, up to the plane of its equation.</source>
        <translation>A nemusí být symetrická. Každý posun vede podél osy až k rovině své rovnice.</translation>
    </message>
    <message>
        <source>Adam has both</source>
        <translation>Adam má obojí</translation>
    </message>
    <message>
        <source>Round the side of a circle</source>
        <translation>Přes bok kružnice</translation>
    </message>
    <message>
        <source>The step follows the tangent, and Newton’s method brings x back. At the top that fails, so x and y change places.</source>
        <translation>Krok jde po tečně a Newtonova metoda vrací x zpět. Nahoře to selže, a tak si x a y vymění místa.</translation>
    </message>
    <message>
        <source>Feel for the KKT point</source>
        <translation>Nahmatejte KKT bod</translation>
    </message>
    <message>
        <source>Drag the probe along the wall. What the normal leaves of −∇f points the way, and vanishes at the minimum.</source>
        <translation>Táhněte sondu podél stěny. Co normála nechá z −∇f, ukazuje cestu a v minimu zmizí.</translation>
    </message>
    <message>
        <source>A ball cut by a plane</source>
        <translation>Koule seříznutá rovinou</translation>
    </message>
    <message>
        <source>Through the inside, over the sphere, and along the rim to the lowest point.</source>
        <translation>Vnitřkem, po sféře a po okraji až do nejnižšího bodu.</translation>
    </message>
    <message>
        <source>Rosen’s projection</source>
        <translation>Rosenova projekce</translation>
    </message>
    <message>
        <source>−∇f is projected on the active walls. Where nothing is left of it, a wall with a negative multiplier is dropped.</source>
        <translation>−∇f se promítá na aktivní stěny. Kde z něj nic nezbude, vypustí se stěna se záporným multiplikátorem.</translation>
    </message>
    <message>
        <source>Frank and Wolfe’s vertex</source>
        <translation>Frankové a Wolfeho vrchol</translation>
    </message>
    <message>
        <source>The level line of the linear model slides to a vertex. How far it slides bounds what is left to gain.</source>
        <translation>Vrstevnice lineárního modelu klouže k vrcholu. Její posun omezuje, co ještě lze získat.</translation>
    </message>
    <message>
        <source>Closing in from outside</source>
        <translation>Přibližování zvenčí</translation>
    </message>
    <message>
        <source>Each step minimises f plus a penalty. The level sets crowd against the wall as the weight grows.</source>
        <translation>Každý krok minimalizuje f s penalizací. S rostoucí vahou se vrstevnice tisknou ke stěně.</translation>
    </message>
    <message>
        <source>The central path</source>
        <translation>Centrální cesta</translation>
    </message>
    <message>
        <source>A logarithm keeps each minimiser off the walls. As it weakens, they follow a path from the centre to the best corner.</source>
        <translation>Logaritmus drží každý bod minima dál od stěn. Jak slábne, jdou tyto body ze středu do nejlepšího rohu.</translation>
    </message>
    <message>
        <source>Lecture: Lagrange multipliers and KKT</source>
        <translation>Přednáška: Lagrangeovy multiplikátory a KKT</translation>
    </message>
    <message>
        <source>Why −∇f lies in the cone of the normals, what a multiplier means, and when there is none.</source>
        <translation>Proč −∇f leží v kuželu normál, co znamená multiplikátor a kdy žádný neexistuje.</translation>
    </message>
    <message>
        <source>Lagrange’s condition</source>
        <translation>Lagrangeova podmínka</translation>
    </message>
    <message>
        <source>At the best point of the circle the level line touches it, so −∇f is a multiple of the normal.</source>
        <translation>V nejlepším bodě se vrstevnice kružnice dotýká, takže −∇f je násobkem normály.</translation>
    </message>
    <message>
        <source>Two walls share the load</source>
        <translation>Dvě stěny se dělí o zátěž</translation>
    </message>
    <message>
        <source>At the corner, −∇f lies in the cone of both normals. Its two parts are the multipliers.</source>
        <translation>V rohu leží −∇f v kuželu obou normál. Jeho dvě složky jsou multiplikátory.</translation>
    </message>
    <message>
        <source>A multiplier is a price</source>
        <translation>Multiplikátor je cena</translation>
    </message>
    <message>
        <source>Step to the end, then drag the slider. The multiplier is how fast f falls as c grows, and is 0 once the wall lets go.</source>
        <translation>Dojděte na konec a táhněte posuvníkem. Multiplikátor říká, jak rychle f klesá s rostoucím c, a je 0, jakmile stěna povolí.</translation>
    </message>
    <message>
        <source>KKT is not enough</source>
        <translation>KKT nestačí</translation>
    </message>
    <message>
        <source>The region is not convex. Two starts end at two KKT points, and only one of them is the lowest.</source>
        <translation>Oblast není konvexní. Dva počáteční body vedou do dvou KKT bodů a jen jeden z nich je nejnižší.</translation>
    </message>
    <message>
        <source>A minimum without multipliers</source>
        <translation>Minimum bez multiplikátorů</translation>
    </message>
    <message>
        <source>At the tip the two normals are opposite, so no sum of them gives −∇f. The KKT conditions need independent normals.</source>
        <translation>Ve hrotu jsou obě normály opačné, takže žádný jejich součet nedá −∇f. KKT podmínky potřebují nezávislé normály.</translation>
    </message>
    <message>
        <source>Lecture: feasible directions</source>
        <translation>Přednáška: přípustné směry</translation>
    </message>
    <message>
        <source>Five ways to go downhill without leaving the region.</source>
        <translation>Pět způsobů, jak klesat a neopustit oblast.</translation>
    </message>
    <message>
        <source>Zoutendijk’s cone</source>
        <translation>Zoutendijkův kužel</translation>
    </message>
    <message>
        <source>Of the feasible directions in the box, the step takes the one that goes furthest downhill.</source>
        <translation>Z přípustných směrů ve čtverci volí krok ten, který klesá nejvíc.</translation>
    </message>
    <message>
        <source>The active set</source>
        <translation>Aktivní množina</translation>
    </message>
    <message>
        <source>Each step aims at the minimiser on the walls of the working set. A wall that blocks joins it, and one that pulls leaves.</source>
        <translation>Každý krok míří do minima na stěnách pracovní množiny. Stěna, která brání, do ní vstoupí, a ta, která táhne, ji opustí.</translation>
    </message>
    <message>
        <source>Out and back</source>
        <translation>Ven a zpět</translation>
    </message>
    <message>
        <source>The step ignores the wall, and the projection brings it back to the nearest feasible point.</source>
        <translation>Krok stěnu nebere v úvahu a projekce jej vrátí do nejbližšího přípustného bodu.</translation>
    </message>
    <message>
        <source>Four ways along the walls</source>
        <translation>Čtyři cesty podél stěn</translation>
    </message>
    <message>
        <source>Three of them end in a few steps. Frank–Wolfe zigzags, because the minimum is no vertex.</source>
        <translation>Tři z nich skončí po několika krocích. Frank–Wolfe kličkuje, protože minimum není vrchol.</translation>
    </message>
    <message>
        <source>Lecture: penalties and barriers</source>
        <translation>Přednáška: penalizace a bariéry</translation>
    </message>
    <message>
        <source>Minimising without constraints, again and again, from outside and from inside.</source>
        <translation>Minimalizace bez omezení, znovu a znovu, zvenčí i zevnitř.</translation>
    </message>
    <message>
        <source>A price for trespassing</source>
        <translation>Pokuta za překročení</translation>
    </message>
    <message>
        <source>The dashed graph is f plus the penalty. As the weight grows, its minimum moves towards the wall.</source>
        <translation>Čárkovaný graf je f s penalizací. S rostoucí vahou se jeho minimum blíží ke stěně.</translation>
    </message>
    <message>
        <source>From both sides</source>
        <translation>Z obou stran</translation>
    </message>
    <message>
        <source>The penalty’s values lie below the minimum and the barrier’s above it, so together they bracket it.</source>
        <translation>Hodnoty penalizace leží pod minimem a hodnoty bariéry nad ním, takže je společně svírají.</translation>
    </message>
    <message>
        <source>Shift the penalty</source>
        <translation>Posuňte penalizaci</translation>
    </message>
    <message>
        <source>The multipliers move the penalty’s wall inwards. So the weight can stay small, and the level sets round.</source>
        <translation>Multiplikátory posouvají stěnu penalizace dovnitř. Váha tak může zůstat malá a vrstevnice oblé.</translation>
    </message>
    <message>
        <source>What a fixed weight can do</source>
        <translation>Co zmůže pevná váha</translation>
    </message>
    <message>
        <source>With the weight held at 2, the penalty method stops short. The augmented Lagrangian goes on to the minimum.</source>
        <translation>S vahou pevně na 2 se penalizační metoda zastaví předčasně. Rozšířený lagrangián dojde až do minima.</translation>
    </message>
    <message>
        <source>Poisson’s equation on a grid</source>
        <translation>Poissonova rovnice na mřížce</translation>
    </message>
    <message>
        <source>There are 2,500 unknowns. Conjugate gradients needs 79 steps, and with incomplete Cholesky 34.</source>
        <translation>Neznámých je 2500. Sdružené gradienty potřebují 79 kroků, s neúplným Choleského rozkladem 34.</translation>
    </message>
    <message>
        <source>Lecture: from two unknowns to ten thousand</source>
        <translation>Přednáška: od dvou neznámých k deseti tisícům</translation>
    </message>
    <message>
        <source>Conjugate gradients as a polynomial, why clusters help, and a preconditioned Poisson problem.</source>
        <translation>Sdružené gradienty jako polynom, proč pomáhají shluky, a předpodmíněná Poissonova úloha.</translation>
    </message>
    <message>
        <source>Two unknowns, two steps</source>
        <translation>Dvě neznámé, dva kroky</translation>
    </message>
    <message>
        <source>Conjugate gradients reaches the centre of the ellipses in two steps. Why exactly two?</source>
        <translation>Sdružené gradienty dojdou do středu elips ve dvou krocích. Proč právě ve dvou?</translation>
    </message>
    <message>
        <source>A polynomial with two roots</source>
        <translation>Polynom se dvěma kořeny</translation>
    </message>
    <message>
        <source>Step k multiplies the error in each eigenvector by a polynomial of degree k. Two roots can cover both eigenvalues.</source>
        <translation>Krok k násobí chybu v každém vlastním vektoru polynomem stupně k. Dva kořeny pokryjí obě vlastní čísla.</translation>
    </message>
    <message>
        <source>The best polynomial</source>
        <translation>Nejlepší polynom</translation>
    </message>
    <message>
        <source>With 40 eigenvalues, the roots spread out among them. Chebyshev’s polynomial does nearly as well, and gives the bound.</source>
        <translation>Mezi 40 vlastních čísel se kořeny rozprostřou. Čebyševův polynom je téměř stejně dobrý a dává odhad.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Shluky</translation>
    </message>
    <message>
        <source>One root goes to each lone eigenvalue, and a few serve the whole cluster: 502 unknowns take 7 steps.</source>
        <translation>Na každé osamělé vlastní číslo připadne jeden kořen a na celý shluk jich stačí pár: 502 neznámých, 7 kroků.</translation>
    </message>
    <message>
        <source>A matrix from a grid</source>
        <translation>Matice z mřížky</translation>
    </message>
    <message>
        <source>Each of 900 unknowns is tied to its four neighbours. A product with A is cheap, and is all that the method needs.</source>
        <translation>Každá z 900 neznámých souvisí se čtyřmi sousedy. Násobení maticí A je levné a nic jiného metoda nepotřebuje.</translation>
    </message>
    <message>
        <source>Sweeps smooth the error</source>
        <translation>Průchody vyhlazují chybu</translation>
    </message>
    <message>
        <source>A preconditioner makes a cluster</source>
        <translation>Předpodmínění vytvoří shluk</translation>
    </message>
    <message>
        <source>Incomplete Cholesky gathers most eigenvalues near 1, so that conjugate gradients needs less than half the steps.</source>
        <translation>Neúplný Choleského rozklad shromáždí většinu vlastních čísel u 1, a tak stačí méně než polovina kroků.</translation>
    </message>
    <message>
        <source>Ten thousand unknowns</source>
        <translation>Deset tisíc neznámých</translation>
    </message>
    <message>
        <source>Plain conjugate gradients takes 159 steps, far fewer than n. With a preconditioner it takes under 70.</source>
        <translation>Samotné sdružené gradienty potřebují 159 kroků, mnohem méně než n. S předpodmíněním méně než 70.</translation>
    </message>
    <message>
        <source>A few sweeps wipe out the roughness, though Jacobi leaves a chessboard. What is smooth then hardly moves.</source>
        <translation>Pár průchodů odstraní drsnost, i když Jacobi nechá šachovnici. Hladký zbytek se už skoro nehne.</translation>
    </message>
    <message>
        <source>With κ = 25, momentum takes the error’s rate from 12/13 to 2/3 in the long run. The legend has the rate so far.</source>
        <translation>Pro κ = 25 sníží setrvačnost kvocient chyby v limitě z 12/13 na 2/3. Legenda udává dosavadní kvocient.</translation>
    </message>
    <message>
        <source>In the long run, each sweep multiplies a method’s error by its spectral radius: 0.8, 0.64 and 0.25.</source>
        <translation>Chyba každé metody se v limitě v každém průchodu násobí jejím spektrálním poloměrem: 0,8; 0,64 a 0,25.</translation>
    </message>
    <message>
        <source>Lecture: Without derivatives</source>
        <translation>Přednáška: bez derivací</translation>
    </message>
    <message>
        <source>What comparing values alone can do, what it costs, and where it fails.</source>
        <translation>Co zvládne pouhé porovnávání hodnot, co to stojí a kde selhává.</translation>
    </message>
    <message>
        <source>A kink does no harm</source>
        <translation>Zlom nevadí</translation>
    </message>
    <message>
        <source>f has no derivative at its minimum, but the method only asks which of two values is lower.</source>
        <translation>f nemá v minimu derivaci, ale metoda se jen ptá, která ze dvou hodnot je nižší.</translation>
    </message>
    <message>
        <source>Two valleys</source>
        <translation>Dvě údolí</translation>
    </message>
    <message>
        <source>The method assumes one valley. Here the first cut throws the deeper one away.</source>
        <translation>Metoda předpokládá jediné údolí. Zde hned první řez to hlubší zahodí.</translation>
    </message>
    <message>
        <source>The simplex takes the valley’s shape</source>
        <translation>Simplex se tvaruje podle údolí</translation>
    </message>
    <message>
        <source>In a curved valley the triangle grows long and thin, and follows the bend.</source>
        <translation>V zakřiveném údolí se trojúhelník protáhne, zúží a sleduje zatáčku.</translation>
    </message>
    <message>
        <source>What a gradient is worth</source>
        <translation>Jakou cenu má gradient</translation>
    </message>
    <message>
        <source>The same valley. BFGS speeds up towards the end, while the simplex is still on its way.</source>
        <translation>Totéž údolí. BFGS ke konci zrychluje, zatímco simplex je teprve na cestě.</translation>
    </message>
    <message>
        <source>McKinnon’s trap</source>
        <translation>McKinnonova past</translation>
    </message>
    <message>
        <source>f is convex and has a gradient everywhere, yet this simplex contracts for ever, towards a point on a slope.</source>
        <translation>f je konvexní a má všude gradient, a přesto se tento simplex stále smršťuje k bodu na svahu.</translation>
    </message>
</context>
<context>
    <name>ExamplesMenu</name>
    <message>
        <source>&amp;Gallery…</source>
        <translation>&amp;Galerie…</translation>
    </message>
</context>
<context>
    <name>ExerciseWords</name>
    <message>
        <source>Solve %1, where</source>
        <translation>Řešte %1, kde</translation>
    </message>
    <message>
        <source>Minimise %1, where</source>
        <translation>Minimalizujte %1, kde</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimalizujte</translation>
    </message>
    <message>
        <source>subject to</source>
        <translation>za podmínek</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Počáteční bod</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Počáteční báze</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Cvičení %1</translation>
    </message>
    <message>
        <source>In Zigzag: New Exercise, with this method, %1 variables and the seed %2.</source>
        <extracomment>%1 is the number of variables.</extracomment>
        <translation>V programu Zigzag: Nové cvičení, tato metoda, %1 proměnné a číslo zadání %2.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Jméno:</translation>
    </message>
    <message>
        <source>Work out the first two steps by hand.</source>
        <translation>Spočítejte ručně první dva kroky.</translation>
    </message>
    <message>
        <source>%1: answers</source>
        <translation>%1: řešení</translation>
    </message>
    <message>
        <source>%1, exercise %2</source>
        <extracomment>%1 is a method and %2 is the seed.</extracomment>
        <translation>%1, cvičení %2</translation>
    </message>
    <message>
        <source>Only %1 different exercises were found. Ask for fewer, or for more variables.</source>
        <translation>Různých cvičení se našlo jen %1. Zadejte jich méně, nebo více proměnných.</translation>
    </message>
</context>
<context>
    <name>ExportCommands</name>
    <message>
        <source>Save the picture</source>
        <translation>Uložit obrázek</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Obrázek PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Kresba SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF page (*.pdf)</source>
        <translation>Stránka PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save &amp;Picture…</source>
        <translation>Uložit o&amp;brázek…</translation>
    </message>
    <message>
        <source>Save &amp;Working as LaTeX…</source>
        <translation>Uložit výpočet jako &amp;LaTeX…</translation>
    </message>
    <message>
        <source>Save the worked solution</source>
        <translation>Uložit postup řešení</translation>
    </message>
    <message>
        <source>LaTeX document (*.tex)</source>
        <translation>Dokument LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Save &amp;Table as CSV…</source>
        <translation>Uložit &amp;tabulku jako CSV…</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>Uložit tabulku</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabulka CSV (*.csv)</translation>
    </message>
    <message>
        <source>Drawing the pages…</source>
        <translation>Kreslí se stránky…</translation>
    </message>
    <message>
        <source>Save slides</source>
        <translation>Uložit snímky</translation>
    </message>
    <message>
        <source>Numbered files of this name exist already. Replace them?</source>
        <translation>Číslované soubory s tímto názvem už existují. Nahradit je?</translation>
    </message>
    <message>
        <source>PDF slides (*.pdf)</source>
        <translation>Snímky v PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Numbered PNG pictures (*.png)</source>
        <translation>Číslované obrázky PNG (*.png)</translation>
    </message>
    <message>
        <source>Numbered SVG drawings (*.svg)</source>
        <translation>Číslované kresby SVG (*.svg)</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>Kopí&amp;rovat obrázek</translation>
    </message>
    <message>
        <source>Save Sl&amp;ides…</source>
        <translation>Uložit &amp;snímky…</translation>
    </message>
    <message>
        <source>TikZ figure (*.tex)</source>
        <translation>Obrázek TikZ (*.tex)</translation>
    </message>
    <message>
        <source>The problem has a mistake: %1</source>
        <translation>V úloze je chyba: %1</translation>
    </message>
    <message>
        <source>Save a web page</source>
        <translation>Uložit webovou stránku</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webová stránka (*.html)</translation>
    </message>
    <message>
        <source>Drawing the steps…</source>
        <translation>Kreslí se kroky…</translation>
    </message>
    <message>
        <source>Save exercise sheets</source>
        <translation>Uložit zadání cvičení</translation>
    </message>
    <message>
        <source>Working out the exercises…</source>
        <translation>Počítají se cvičení…</translation>
    </message>
    <message>
        <source>Save We&amp;b Page…</source>
        <translation>Uložit &amp;webovou stránku…</translation>
    </message>
    <message>
        <source>Save Ani&amp;mation…</source>
        <translation>Uložit &amp;animaci…</translation>
    </message>
    <message>
        <source>Save Picture as Tik&amp;Z…</source>
        <translation>Uložit obrázek jako Tik&amp;Z…</translation>
    </message>
    <message>
        <source>Save &amp;Exercise Sheets…</source>
        <translation>Uložit zadání &amp;cvičení…</translation>
    </message>
</context>
<context>
    <name>ExportForm</name>
    <message>
        <source>&amp;First step</source>
        <translation>&amp;První krok</translation>
    </message>
    <message>
        <source>&amp;Last step</source>
        <translation>Po&amp;slední krok</translation>
    </message>
    <message>
        <source>With the &amp;blackboard beside the picture</source>
        <translation>S &amp;tabulí vedle obrázku</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Uložit…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>Save slides</source>
        <translation>Uložit snímky</translation>
    </message>
    <message>
        <source>The &amp;whole lecture, in one PDF file</source>
        <translation>&amp;Celá přednáška v jednom souboru PDF</translation>
    </message>
    <message>
        <source>Save a web page</source>
        <translation>Uložit webovou stránku</translation>
    </message>
    <message>
        <source>Cut a run after &amp;step</source>
        <translation>Ukončit běh po &amp;kroku</translation>
    </message>
    <message>
        <source>The &amp;whole lecture</source>
        <translation>&amp;Celá přednáška</translation>
    </message>
    <message>
        <source>Save an animation</source>
        <translation>Uložit animaci</translation>
    </message>
    <message>
        <source>What &amp;moves</source>
        <translation>Co se &amp;hýbe</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Velikost</translation>
    </message>
    <message>
        <source>Save exercise sheets</source>
        <translation>Uložit zadání cvičení</translation>
    </message>
    <message>
        <source>S&amp;tudents:</source>
        <translation>&amp;Studenti:</translation>
    </message>
    <message>
        <source>Each student gets a different problem. A second file has the worked answers.</source>
        <translation>Každý student dostane jinou úlohu. Druhý soubor obsahuje řešení s výpočtem.</translation>
    </message>
</context>
<context>
    <name>ExportProgress</name>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
</context>
<context>
    <name>ExportSource</name>
    <message>
        <source>Waiting for the runs to end…</source>
        <translation>Čeká se na konec běhů…</translation>
    </message>
    <message>
        <source>Reading the lecture…</source>
        <translation>Načítá se přednáška…</translation>
    </message>
    <message>
        <source>Problem %1 has a mistake: %2</source>
        <translation>Úloha %1 obsahuje chybu: %2</translation>
    </message>
</context>
<context>
    <name>Families</name>
    <message>
        <source>Along conjugate directions</source>
        <translation>Ve sdružených směrech</translation>
    </message>
    <message>
        <source>Within the constraints</source>
        <translation>V mezích omezení</translation>
    </message>
    <message>
        <source>Down the gradient</source>
        <translation>Proti gradientu</translation>
    </message>
    <message>
        <source>One variable at a time</source>
        <translation>Po jedné proměnné</translation>
    </message>
    <message>
        <source>With curvature</source>
        <translation>S křivostí</translation>
    </message>
    <message>
        <source>With momentum or scaling</source>
        <translation>Se setrvačností nebo škálováním</translation>
    </message>
    <message>
        <source>Without derivatives</source>
        <translation>Bez derivací</translation>
    </message>
    <message>
        <source>With penalties or barriers</source>
        <translation>S penalizací nebo bariérou</translation>
    </message>
</context>
<context>
    <name>Figures</name>
    <message>
        <source>%1 leaves, %2 enters</source>
        <translation>%1 ven, %2 do báze</translation>
    </message>
    <message>
        <source>no slope along %1</source>
        <translation>nulový sklon podél %1</translation>
    </message>
    <message>
        <source>model</source>
        <translation>model</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>zamítnuto</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>mezera</translation>
    </message>
    <message>
        <source>central path</source>
        <translation>centrální cesta</translation>
    </message>
    <message>
        <source>tangent step</source>
        <translation>krok po tečně</translation>
    </message>
    <message>
        <source>way back</source>
        <translation>cesta zpět</translation>
    </message>
    <message>
        <source>dropped: %1</source>
        <translation>vypuštěna: %1</translation>
    </message>
</context>
<context>
    <name>FileWords</name>
    <message>
        <source>There is no such file.</source>
        <translation>Takový soubor neexistuje.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Toto je složka, ne soubor.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Soubor nelze přečíst: %1.</translation>
    </message>
    <message>
        <source>The file is too large: the limit is %1 MB.</source>
        <translation>Soubor je příliš velký: limit je %1 MB.</translation>
    </message>
</context>
<context>
    <name>Formula</name>
    <message>
        <source>sin</source>
        <extracomment>The name of the sine in a formula.</extracomment>
        <translation>sin</translation>
    </message>
    <message>
        <source>tan</source>
        <extracomment>The name of the tangent in a formula.</extracomment>
        <translation>tg</translation>
    </message>
    <message>
        <source>span</source>
        <extracomment>The linear span, as in span(d₀, d₁).</extracomment>
        <translation>span</translation>
    </message>
    <message>
        <source>old</source>
        <extracomment>A short subscript for the value from the step before.</extracomment>
        <translation>před</translation>
    </message>
</context>
<context>
    <name>GridModel</name>
    <message>
        <source>Nothing was pasted: %1×%2 cells do not fit here.</source>
        <translation>Nic nebylo vloženo: blok %1×%2 se sem nevejde.</translation>
    </message>
    <message>
        <source>Nothing was pasted: “%1” is not a number such as -2, 0.5 or 3/4.</source>
        <translation>Nic nebylo vloženo: „%1“ není číslo jako -2; 0,5 nebo 3/4.</translation>
    </message>
    <message>
        <source>Row %1, column %2: “%3” is not a number such as -2, 0.5 or 3/4.</source>
        <translation>Řádek %1, sloupec %2: „%3“ není číslo jako -2; 0,5 nebo 3/4.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Buňka</translation>
    </message>
</context>
<context>
    <name>GridWords</name>
    <message>
        <source>The iterate</source>
        <translation>Iterace</translation>
    </message>
    <message>
        <source>The error</source>
        <translation>Chyba</translation>
    </message>
    <message>
        <source>The residual</source>
        <translation>Reziduum</translation>
    </message>
    <message>
        <source>layer %1 of %2</source>
        <translation>vrstva %1 z %2</translation>
    </message>
    <message>
        <source>scaled to this step</source>
        <translation>v měřítku tohoto kroku</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1, krok %2</translation>
    </message>
    <message>
        <source>at the start</source>
        <translation>na počátku</translation>
    </message>
    <message>
        <source>peak %1 of the start’s</source>
        <translation>maximum: %1 počátečního</translation>
    </message>
</context>
<context>
    <name>GuessScene</name>
    <message>
        <source>guess</source>
        <translation>tip</translation>
    </message>
</context>
<context>
    <name>GuessWords</name>
    <message>
        <source>The point is exactly right.</source>
        <translation>Bod je určen přesně.</translation>
    </message>
    <message>
        <source>Off by %1: the step has length zero.</source>
        <translation>Vedle o %1: krok má nulovou délku.</translation>
    </message>
    <message>
        <source>Off by %1, or %2% of the step.</source>
        <translation>Vedle o %1, tedy o %2 % kroku.</translation>
    </message>
    <message>
        <source>Wrong: no variable leaves.</source>
        <translation>Špatně: žádná proměnná nevystupuje.</translation>
    </message>
    <message>
        <source>Right: no variable leaves.</source>
        <translation>Správně: žádná proměnná nevystupuje.</translation>
    </message>
    <message>
        <source>Wrong: %1 leaves.</source>
        <translation>Špatně: vystupuje %1.</translation>
    </message>
    <message>
        <source>Right: %1 leaves.</source>
        <translation>Správně: vystupuje %1.</translation>
    </message>
    <message>
        <source>Nearly: %2 ties with %1, and the lower index leaves.</source>
        <translation>Těsně: %2 a %1 mají stejný podíl a vystupuje nižší index.</translation>
    </message>
    <message>
        <source>Wrong: %1 leaves, not %2.</source>
        <translation>Špatně: vystupuje %1, ne %2.</translation>
    </message>
</context>
<context>
    <name>Handles</name>
    <message>
        <source>one step</source>
        <translation>jeden krok</translation>
    </message>
    <message>
        <source>worst case</source>
        <translation>nejhorší případ</translation>
    </message>
    <message>
        <source>Drag the start</source>
        <translation>Přetáhněte počáteční bod</translation>
    </message>
    <message>
        <source>Drag the centre</source>
        <translation>Přetáhněte střed</translation>
    </message>
    <message>
        <source>Turn and stretch A</source>
        <translation>Otočte a protáhněte A</translation>
    </message>
    <message>
        <source>Turn direction %1</source>
        <translation>Otočte směr %1</translation>
    </message>
    <message>
        <source>Shift the wall; Delete removes it</source>
        <translation>Posuňte stěnu; Delete ji odstraní</translation>
    </message>
    <message>
        <source>Turn the wall</source>
        <translation>Otočte stěnu</translation>
    </message>
    <message>
        <source>Delete removes this sign condition</source>
        <translation>Delete odstraní tuto podmínku nezápornosti</translation>
    </message>
    <message>
        <source>Drag the probe along the walls</source>
        <translation>Táhněte sondu podél stěn</translation>
    </message>
</context>
<context>
    <name>HeadlineWords</name>
    <message>
        <source>subject to %1</source>
        <translation>za podmínek %1</translation>
    </message>
    <message>
        <source>%1 unknowns</source>
        <translation>neznámých: %1</translation>
    </message>
    <message>
        <source>%1 non-zeros</source>
        <translation>nenulových prvků: %1</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>&amp;About Zigzag</source>
        <translation>&amp;O programu Zigzag</translation>
    </message>
    <message>
        <source>About Zigzag</source>
        <translation>O programu Zigzag</translation>
    </message>
    <message>
        <source>Zigzag %1 shows gradient methods step by step.

It is built on Qt, Eigen, GMP and QCustomPlot, which puts this program under the GNU GPL, version 3 or later.</source>
        <translation>Zigzag %1 ukazuje gradientní metody krok za krokem.

Je postaven na knihovnách Qt, Eigen, GMP a QCustomPlot, kvůli níž se na tento program vztahuje GNU GPL verze 3 nebo novější.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Příručka (anglicky)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Klávesy</translation>
    </message>
    <message>
        <source>Problem &amp;Language</source>
        <translation>&amp;Zápis úloh</translation>
    </message>
</context>
<context>
    <name>InputWords</name>
    <message>
        <source>The text is too large: the limit is %2 MB.</source>
        <translation>Text je příliš velký: limit je %2 MB.</translation>
    </message>
    <message>
        <source>The formulas are too long: the limit is %2 numbers, variables and operations.</source>
        <translation>Vzorce jsou příliš dlouhé: limit je %2 čísel, proměnných a operací.</translation>
    </message>
    <message>
        <source>Brackets, signs or powers are nested too deeply: the limit is %2 levels.</source>
        <translation>Závorky, znaménka nebo mocniny jsou vnořeny příliš hluboko: limit je %2 úrovní.</translation>
    </message>
    <message>
        <source>There are too many variables: the limit is %2.</source>
        <translation>Proměnných je příliš mnoho: limit je %2.</translation>
    </message>
    <message>
        <source>There are too many constraints or rows: the limit is %2.</source>
        <translation>Omezení nebo řádků je příliš mnoho: limit je %2.</translation>
    </message>
    <message>
        <source>There are too many methods: the limit is %2.</source>
        <translation>Metod je příliš mnoho: limit je %2.</translation>
    </message>
    <message>
        <source>The power in “%1” is too large: the limit is %2.</source>
        <translation>Exponent v „%1“ je příliš velký: limit je %2.</translation>
    </message>
    <message>
        <source>The number of steps must be a whole number from 0 to %2.</source>
        <translation>Počet kroků musí být celé číslo od 0 do %2.</translation>
    </message>
    <message>
        <source>“%1” is too large: numbers go up to about 1.8e308.</source>
        <translation>„%1“ je příliš velké: čísla sahají zhruba do 1,8e308.</translation>
    </message>
    <message>
        <source>“%1” cannot be read here.</source>
        <translation>„%1“ zde nelze přečíst.</translation>
    </message>
    <message>
        <source>The bracket “%1” is never closed.</source>
        <translation>Závorka „%1“ není uzavřena.</translation>
    </message>
    <message>
        <source>The bracket “%1” closes nothing.</source>
        <translation>Závorka „%1“ nic neuzavírá.</translation>
    </message>
    <message>
        <source>A number or a variable is missing next to “%1”.</source>
        <translation>Vedle „%1“ chybí číslo nebo proměnná.</translation>
    </message>
    <message>
        <source>An operator such as +, * or ^ is missing before “%1”.</source>
        <translation>Před „%1“ chybí operátor, například +, * nebo ^.</translation>
    </message>
    <message>
        <source>“%1” is not a known word. A variable is one letter with an optional index, such as x or x1; a comment starts with #.</source>
        <translation>„%1“ není známé slovo. Proměnná je jedno písmeno s nepovinným indexem, například x nebo x1; komentář začíná znakem #.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Add brackets to show which is meant.</source>
        <translation>„%1“ lze číst dvěma způsoby. Doplňte závorky, aby bylo jasné kterým.</translation>
    </message>
    <message>
        <source>“e” could be a variable or Euler’s number. List the variables, as in f(d, e) = …, or write exp(1).</source>
        <translation>„e“ může být proměnná i Eulerovo číslo. Vyjmenujte proměnné, jako ve f(d, e) = …, nebo napište exp(1).</translation>
    </message>
    <message>
        <source>“%1” is a division by zero.</source>
        <translation>„%1“ je dělení nulou.</translation>
    </message>
    <message>
        <source>“%1” is not defined as a real number.</source>
        <translation>„%1“ není v reálných číslech definováno.</translation>
    </message>
    <message>
        <source>A number is needed here, not “%1”.</source>
        <translation>Zde má být číslo, ne „%1“.</translation>
    </message>
    <message>
        <source>“%1” has no variable.</source>
        <translation>„%1“ neobsahuje žádnou proměnnou.</translation>
    </message>
    <message>
        <source>“%1” is not among the variables of f, which are: %2.</source>
        <translation>„%1“ nepatří mezi proměnné funkce f, což jsou: %2.</translation>
    </message>
    <message>
        <source>The variable “%1” is listed twice.</source>
        <translation>Proměnná „%1“ je uvedena dvakrát.</translation>
    </message>
    <message>
        <source>“%1” and “%2” would be different variables. Use one spelling, or list both, as in f(…) = ….</source>
        <translation>„%1“ a „%2“ by byly různé proměnné. Pište je stejně, nebo uveďte obě, jako ve f(…) = ….</translation>
    </message>
    <message>
        <source>There is no problem here yet. Type one, such as: minimize x^2 + 2y^2</source>
        <translation>Zatím tu není žádná úloha. Napište například: minimalizujte x^2 + 2y^2</translation>
    </message>
    <message>
        <source>The function to minimize is missing. Write one, such as: minimize x1^2 + x2^2</source>
        <translation>Chybí funkce, která se má minimalizovat. Napište například: minimalizujte x1^2 + x2^2</translation>
    </message>
    <message>
        <source>The problem already has a function. Put a line of --- between two problems.</source>
        <translation>Úloha už funkci má. Dvě úlohy oddělte řádkem ---.</translation>
    </message>
    <message>
        <source>“%1” has no relation. Is &lt;=, &gt;= or = missing?</source>
        <translation>„%1“ neobsahuje relaci. Nechybí &lt;=, &gt;= nebo =?</translation>
    </message>
    <message>
        <source>No constraint follows “%1”.</source>
        <translation>Za „%1“ nenásleduje žádné omezení.</translation>
    </message>
    <message>
        <source>These comparisons do not form a chain like 0 &lt;= x &lt;= 4. Put each on a line of its own.</source>
        <translation>Tato porovnání netvoří řetězec jako 0 &lt;= x &lt;= 4. Napište každé na samostatný řádek.</translation>
    </message>
    <message>
        <source>A system needs as many equations as variables (equations: %2, variables: %3).</source>
        <translation>Soustava musí mít tolik rovnic, kolik má proměnných (rovnic: %2, proměnných: %3).</translation>
    </message>
    <message>
        <source>There are no numbers in “%1”.</source>
        <translation>V „%1“ nejsou žádná čísla.</translation>
    </message>
    <message>
        <source>The rows differ in length: this one has %2, and the first has %3.</source>
        <translation>Řádky nejsou stejně dlouhé: tento má délku %2, první %3.</translation>
    </message>
    <message>
        <source>The matrix must be square, but it is %2×%3.</source>
        <translation>Matice musí být čtvercová, ale má rozměr %2×%3.</translation>
    </message>
    <message>
        <source>The matrix needs a column for each variable (columns: %2, variables: %3).</source>
        <translation>Matice potřebuje sloupec pro každou proměnnou (sloupců: %2, proměnných: %3).</translation>
    </message>
    <message>
        <source>One row or one column is needed here, not a matrix.</source>
        <translation>Zde má být jeden řádek nebo sloupec, ne matice.</translation>
    </message>
    <message>
        <source>“%1” has the wrong number of entries: %2 instead of %3.</source>
        <translation>„%1“ má nesprávný počet složek: %2 místo %3.</translation>
    </message>
    <message>
        <source>A comma in “%1” could be a decimal comma or a separator. Write decimals with a point, or separate with “;” or “, ”.</source>
        <translation>Čárka v „%1“ může být desetinná i oddělovací. Pište desetinnou tečku, nebo oddělujte pomocí „;“ či „, “.</translation>
    </message>
    <message>
        <source>%2 is missing. Add a line such as: %2 = […]</source>
        <translation>Chybí %2. Přidejte řádek jako: %2 = […]</translation>
    </message>
    <message>
        <source>“%1” is not used. A system is given by A, b and c, a start by x0, and constraints by “subject to A x = b”.</source>
        <translation>„%1“ se nikde nepoužívá. Soustavu zadávají A, b a c, počáteční bod x0 a omezení „za podmínek A x = b“.</translation>
    </message>
    <message>
        <source>“%1” is given twice. Remove one, or put a line of --- between two problems.</source>
        <translation>„%1“ je zadáno dvakrát. Jedno odstraňte, nebo dvě úlohy oddělte řádkem ---.</translation>
    </message>
    <message>
        <source>“%1” is not a setting. The settings are: %2.</source>
        <translation>„%1“ není nastavení. Nastavení jsou: %2.</translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation>„%1“ potřebuje hodnotu.</translation>
    </message>
    <message>
        <source>“%1” is not one of the choices, which are: %2.</source>
        <translation>„%1“ nepatří mezi možnosti, což jsou: %2.</translation>
    </message>
    <message>
        <source>“%1” must be greater than zero.</source>
        <translation>„%1“ musí být větší než nula.</translation>
    </message>
    <message>
        <source>The method %2 has no setting “%1”.</source>
        <translation>Metoda %2 nemá nastavení „%1“.</translation>
    </message>
    <message>
        <source>There must be as many directions as variables (directions: %2, variables: %3).</source>
        <translation>Směrů musí být tolik jako proměnných (směrů: %2, proměnných: %3).</translation>
    </message>
    <message>
        <source>The directions are linearly dependent, so they cannot be made conjugate.</source>
        <translation>Směry jsou lineárně závislé, takže z nich nelze sestrojit sdružené.</translation>
    </message>
    <message>
        <source>The basis needs one variable for each independent constraint: %3, not %2.</source>
        <translation>Báze potřebuje jednu proměnnou na každé nezávislé omezení: %3, ne %2.</translation>
    </message>
    <message>
        <source>The basis “%1” is singular: its columns are linearly dependent. Choose other variables.</source>
        <translation>Báze „%1“ je singulární: její sloupce jsou lineárně závislé. Zvolte jiné proměnné.</translation>
    </message>
    <message>
        <source>“%1” is not a variable of the standard form, which has: %2.</source>
        <translation>„%1“ není proměnná standardního tvaru, ten má: %2.</translation>
    </message>
    <message>
        <source>The function is undefined at the origin, the default start. Add a line such as: start: (1, 1)</source>
        <translation>Funkce není definována v počátku, který je výchozím počátečním bodem. Přidejte řádek jako: start: (1, 1)</translation>
    </message>
    <message>
        <source>A frame is two opposite corners, such as: frame: (-1, 0), (4, 3)</source>
        <translation>Výřez určují dva protilehlé rohy, například: frame: (-1, 0), (4, 3)</translation>
    </message>
    <message>
        <source>A is not symmetric, so Ax − b is not the gradient of f. Minimizing and maximizing need a symmetric A.</source>
        <translation>Matice A není symetrická, takže Ax − b není gradient f. Minimalizace i maximalizace vyžadují symetrickou A.</translation>
    </message>
    <message>
        <source>“%1” must lie in %2.</source>
        <translation>„%1“ musí ležet v %2.</translation>
    </message>
    <message>
        <source>There are too many constants: the limit is %2.</source>
        <translation>Konstant je příliš mnoho: limit je %2.</translation>
    </message>
    <message>
        <source>An exponent seems to be lost in “%1”.</source>
        <translation>V „%1“ se zřejmě ztratil exponent.</translation>
    </message>
    <message>
        <source>“%1” is not known.</source>
        <translation>„%1“ není známé slovo.</translation>
    </message>
    <message>
        <source>“%1” could be a number, or a multiple of the variable %2.</source>
        <translation>„%1“ může být číslo, nebo násobek proměnné %2.</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3.</source>
        <translation>„%1“ může být %2, nebo %3.</translation>
    </message>
    <message>
        <source>The sizes in “%1” do not fit together: %2 and %3.</source>
        <translation>Rozměry v „%1“ k sobě nepasují: %2 a %3.</translation>
    </message>
    <message>
        <source>“%1” is a vector, but a number is needed. For its length, write ||…||.</source>
        <translation>„%1“ je vektor, ale je potřeba číslo. Pro jeho délku pište ||…||.</translation>
    </message>
    <message>
        <source>A strict inequality leaves out the boundary, where the optimum may lie.</source>
        <translation>Ostrá nerovnost vynechává hranici, na které může optimum ležet.</translation>
    </message>
    <message>
        <source>“%1” is no interval. Write its lower and its upper end, as in [0, 4].</source>
        <translation>„%1“ není interval. Napište jeho dolní a horní mez, například [0, 4].</translation>
    </message>
    <message>
        <source>A relative tolerance must be below 1, such as 0.01 or 1e-6.</source>
        <translation>Relativní přesnost musí být menší než 1, například 0,01 nebo 1e-6.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Mysleli jste %1?</translation>
    </message>
    <message>
        <source>These methods suit it: %1.</source>
        <translation>Hodí se tyto metody: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory for this problem. Try a smaller one, or fewer methods.</source>
        <translation>Na tuto úlohu není dost paměti. Zkuste menší, nebo méně metod.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, řádek %2: %3</translation>
    </message>
    <message>
        <source>“%1” is not a known function. There are sqrt, cbrt, abs, pow, exp, ln, log10, sin, cos, tan, asin, acos, atan, sinh, cosh and tanh; for a product, write *.</source>
        <translation>„%1“ není známá funkce. K dispozici jsou sqrt, cbrt, abs, pow, exp, ln, log10, sin, cos, tan, asin, acos, atan, sinh, cosh a tanh; pro součin pište *.</translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation>Jaz&amp;yk</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Podle &amp;systému</translation>
    </message>
</context>
<context>
    <name>LatexWords</name>
    <message>
        <source>Steps %1 to %2</source>
        <translation>Kroky %1 až %2</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Postup řešení</translation>
    </message>
</context>
<context>
    <name>LectureList</name>
    <message>
        <source>Problems of the lecture</source>
        <translation>Úlohy přednášky</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Přidat</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikovat</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nahoru</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Dolů</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
</context>
<context>
    <name>LectureModel</name>
    <message>
        <source>Has a mistake: %1</source>
        <translation>Obsahuje chybu: %1</translation>
    </message>
</context>
<context>
    <name>LookMenu</name>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Větší</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Menší</translation>
    </message>
    <message>
        <source>&amp;Usual</source>
        <translation>&amp;Obvyklá</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>Tm&amp;avý motiv</translation>
    </message>
    <message>
        <source>Te&amp;xt Size</source>
        <translation>V&amp;elikost textu</translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>Zigzag manual</source>
        <translation>Příručka programu Zigzag (anglicky)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Stránky</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Příručka</translation>
    </message>
</context>
<context>
    <name>MathWords</name>
    <message>
        <source>holds</source>
        <translation>platí</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>neplatí</translation>
    </message>
</context>
<context>
    <name>MatrixGrid</name>
    <message>
        <source>Meaning of the grid</source>
        <translation>Význam tabulky</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Řád</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Přidat</translation>
    </message>
    <message>
        <source>Add a constraint</source>
        <translation>Přidat omezení</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Remove the current constraint</source>
        <translation>Odebrat vybrané omezení</translation>
    </message>
    <message>
        <source>Error in the grid</source>
        <translation>Chyba v tabulce</translation>
    </message>
    <message>
        <source>Number of variables</source>
        <translation>Počet proměnných</translation>
    </message>
    <message>
        <source>Matrix A and vector b</source>
        <translation>Matice A a vektor b</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Omezení</translation>
    </message>
    <message>
        <source>f is not quadratic, so it has no A and b. Edit it as text.</source>
        <translation>f není kvadratická, takže nemá A ani b. Upravte ji jako text.</translation>
    </message>
    <message>
        <source>Above %1 unknowns there is no grid to edit. The Matrix view shows the pattern of A.</source>
        <translation>Nad %1 neznámých nelze matici upravovat v tabulce. Strukturu A ukazuje pohled Matice.</translation>
    </message>
</context>
<context>
    <name>MatrixWords</name>
    <message>
        <source>non-zeros: %1</source>
        <translation>nenulových prvků: %1</translation>
    </message>
    <message>
        <source>per row: %1</source>
        <translation>na řádek: %1</translation>
    </message>
    <message>
        <source>its top left corner</source>
        <translation>její levý horní roh</translation>
    </message>
    <message>
        <source>%1, corner</source>
        <translation>%1, roh</translation>
    </message>
    <message>
        <source>%1 by compressed rows, %2 as a dense matrix</source>
        <translation>%1 po komprimovaných řádcích, %2 jako hustá matice</translation>
    </message>
    <message>
        <source>M’s factor</source>
        <translation>faktor M</translation>
    </message>
</context>
<context>
    <name>MeasureWords</name>
    <message>
        <source>Gap to the best value</source>
        <translation>Rozdíl od optimální hodnoty</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Reziduum</translation>
    </message>
    <message>
        <source>Error, e = x − x*</source>
        <translation>Chyba, e = x − x*</translation>
    </message>
    <message>
        <source>Error in the A-norm</source>
        <translation>Chyba v energetické normě</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Konec</translation>
    </message>
    <message>
        <source>&amp;Type the Problem</source>
        <translation>&amp;Napsat úlohu</translation>
    </message>
    <message>
        <source>&amp;Path Ahead</source>
        <translation>&amp;Zbytek dráhy</translation>
    </message>
    <message>
        <source>&amp;Values of f</source>
        <translation>&amp;Hodnoty f</translation>
    </message>
    <message>
        <source>Principal &amp;Axes</source>
        <translation>Hlavní &amp;osy</translation>
    </message>
    <message>
        <source>&amp;Gradient and Tangent</source>
        <translation>&amp;Gradient a tečna</translation>
    </message>
    <message>
        <source>Expanding &amp;Subspace</source>
        <translation>Rostoucí &amp;podprostor</translation>
    </message>
    <message>
        <source>&amp;Residuals</source>
        <translation>&amp;Rezidua</translation>
    </message>
    <message>
        <source>&amp;Conjugate Chords</source>
        <translation>&amp;Sdružené tětivy</translation>
    </message>
    <message>
        <source>Ratio &amp;Test</source>
        <translation>Podílový &amp;test</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Zobrazit</translation>
    </message>
    <message>
        <source>&amp;List of Problems…</source>
        <translation>&amp;Seznam úloh…</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Další úloha</translation>
    </message>
    <message>
        <source>P&amp;revious Problem</source>
        <translation>Př&amp;edchozí úloha</translation>
    </message>
    <message>
        <source>A&amp;dd a Problem</source>
        <translation>Př&amp;idat úlohu</translation>
    </message>
    <message>
        <source>&amp;Keep This View</source>
        <translation>&amp;Zapamatovat tento pohled</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Soubor</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Úpr&amp;avy</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>&amp;Příklady</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Zobrazení</translation>
    </message>
    <message>
        <source>&amp;Blackboard</source>
        <translation>&amp;Tabule</translation>
    </message>
    <message>
        <source>&amp;Lecture</source>
        <translation>Př&amp;ednáška</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Nápověda</translation>
    </message>
    <message>
        <source>Gradient F&amp;ield</source>
        <translation>Po&amp;le gradientů</translation>
    </message>
    <message>
        <source>E&amp;quations as Lines</source>
        <translation>Rov&amp;nice jako přímky</translation>
    </message>
    <message>
        <source>&amp;KKT Probe</source>
        <translation>Sonda &amp;KKT</translation>
    </message>
</context>
<context>
    <name>MethodList</name>
    <message>
        <source>a number in %1</source>
        <translation>číslo z %1</translation>
    </message>
    <message>
        <source>Suits: %1.</source>
        <translation>Vhodné úlohy: %1.</translation>
    </message>
    <message>
        <source>The first value of a setting is its default. Every method also has: %1.</source>
        <translation>První hodnota nastavení je výchozí. Každá metoda má také: %1.</translation>
    </message>
    <message>
        <source>“step-size: exact” fixes no step: the method then chooses the length in its own way.</source>
        <translation>„step-size: exact“ neurčuje pevný krok: metoda pak volí délku po svém.</translation>
    </message>
</context>
<context>
    <name>MethodMenu</name>
    <message>
        <source>Methods to add</source>
        <translation>Metody k přidání</translation>
    </message>
    <message>
        <source>again, with other settings…</source>
        <translation>znovu, s jiným nastavením…</translation>
    </message>
    <message>
        <source>these ignore the constraints</source>
        <translation>tyto omezení ignorují</translation>
    </message>
    <message>
        <source>The other methods</source>
        <translation>Ostatní metody</translation>
    </message>
    <message>
        <source>take at most %1 unknowns</source>
        <translation>zvládnou nejvýše %1 neznámých</translation>
    </message>
</context>
<context>
    <name>Methods</name>
    <message>
        <source>Conjugate directions</source>
        <translation>Metoda sdružených směrů</translation>
    </message>
    <message>
        <source>Makes the directions that you give conjugate, and takes each once.</source>
        <translation>Ze zadaných směrů udělá sdružené a každým projde jednou.</translation>
    </message>
    <message>
        <source>a quadratic or a linear system; it ignores constraints</source>
        <translation>kvadratická funkce nebo lineární soustava; omezení ignoruje</translation>
    </message>
    <message>
        <source>Conjugate gradients</source>
        <translation>Metoda sdružených gradientů</translation>
    </message>
    <message>
        <source>Adds some of the last direction, and solves a quadratic in n steps.</source>
        <translation>Přidá část minulého směru a kvadratickou úlohu vyřeší v n krocích.</translation>
    </message>
    <message>
        <source>any smooth function or linear system; it ignores constraints</source>
        <translation>každá hladká funkce nebo lineární soustava; omezení ignoruje</translation>
    </message>
    <message>
        <source>Try another rule, such as “direction: %1”.</source>
        <translation>Zkuste jiné pravidlo, například „direction: %1“.</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Metoda redukovaného gradientu</translation>
    </message>
    <message>
        <source>Moves the non-basic variables downhill, and changes its basis at a wall.</source>
        <translation>Sestupuje nebazickými proměnnými a u stěny mění bázi.</translation>
    </message>
    <message>
        <source>Allow more steps, or try conjugate gradients.</source>
        <translation>Povolte více kroků, nebo zkuste metodu sdružených gradientů.</translation>
    </message>
    <message>
        <source>Steepest descent</source>
        <translation>Metoda největšího spádu</translation>
    </message>
    <message>
        <source>Goes straight downhill, and zigzags in a valley.</source>
        <translation>Jde přímo z kopce a v údolí kličkuje.</translation>
    </message>
    <message>
        <source>Coordinate descent</source>
        <translation>Souřadnicový spád</translation>
    </message>
    <message>
        <source>Searches along each axis in turn, and so makes a staircase.</source>
        <translation>Hledá postupně podél každé osy, a tak vzniká schodiště.</translation>
    </message>
    <message>
        <source>The steps only shrink. Try a larger step size.</source>
        <translation>Kroky se jen zkracují. Zkuste větší délku kroku.</translation>
    </message>
    <message>
        <source>The steps do not shrink with the gradient. Try “step-size: 1/(k+1)”.</source>
        <translation>Kroky se s gradientem nezkracují. Zkuste „step-size: 1/(k+1)“.</translation>
    </message>
    <message>
        <source>Slows each variable by all the slopes that it has had.</source>
        <translation>Brzdí každou proměnnou podle všech jejích dosavadních sklonů.</translation>
    </message>
    <message>
        <source>Slows each variable by its recent slopes.</source>
        <translation>Brzdí každou proměnnou podle jejích nedávných sklonů.</translation>
    </message>
    <message>
        <source>RMSProp with momentum.</source>
        <translation>RMSProp se setrvačností.</translation>
    </message>
    <message>
        <source>The Jacobian’s columns are dependent here. Try another start, or “damping: 1”.</source>
        <translation>Sloupce Jacobiho matice jsou tu závislé. Zkuste jiný počáteční bod nebo „damping: 1“.</translation>
    </message>
    <message>
        <source>Far from a solution the model misleads. Try “line-search: armijo”.</source>
        <translation>Daleko od řešení model klame. Zkuste „line-search: armijo“.</translation>
    </message>
    <message>
        <source>Replaces each term by its tangent, and solves for those.</source>
        <translation>Nahradí každý člen jeho tečnou a řeší pro ně.</translation>
    </message>
    <message>
        <source>a sum of squares, or equations that are not linear; it ignores constraints</source>
        <translation>součet čtverců nebo nelineární rovnice; omezení ignoruje</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Zlatý řez</translation>
    </message>
    <message>
        <source>Shrinks an interval, with one new value of f a step.</source>
        <translation>Zkracuje interval, s jednou novou hodnotou f na krok.</translation>
    </message>
    <message>
        <source>a function of one variable; it ignores constraints</source>
        <translation>funkce jedné proměnné; omezení ignoruje</translation>
    </message>
    <message>
        <source>usual: %1</source>
        <translation>obvyklé: %1</translation>
    </message>
    <message>
        <source>Try a shorter step, or less momentum.</source>
        <translation>Zkuste kratší krok nebo menší setrvačnost.</translation>
    </message>
    <message>
        <source>Heavy ball</source>
        <translation>Těžká koule</translation>
    </message>
    <message>
        <source>Keeps some of its last step, and so rolls along a valley.</source>
        <translation>Ponechá si část minulého kroku, a tak se kutálí údolím.</translation>
    </message>
    <message>
        <source>Takes the gradient where the momentum is about to lead.</source>
        <translation>Bere gradient tam, kam ji setrvačnost teprve zanese.</translation>
    </message>
    <message>
        <source>Tumbles a simplex downhill, away from its worst vertex.</source>
        <translation>Překlápí simplex z kopce, pryč od nejhoršího vrcholu.</translation>
    </message>
    <message>
        <source>any function, even one with kinks; it ignores constraints</source>
        <translation>každá funkce, i se zlomy; omezení ignoruje</translation>
    </message>
    <message>
        <source>The Hessian is singular or undefined here. Try another start, or “line-search: armijo”.</source>
        <translation>Hessova matice je tu singulární nebo neexistuje. Zkuste jiný počáteční bod nebo „line-search: armijo“.</translation>
    </message>
    <message>
        <source>Newton’s method</source>
        <translation>Newtonova metoda</translation>
    </message>
    <message>
        <source>Jumps to the centre of the quadratic model.</source>
        <translation>Skočí do středu kvadratického modelu.</translation>
    </message>
    <message>
        <source>Learns the inverse Hessian from the steps that it takes.</source>
        <translation>Učí se inverzi Hessovy matice z vlastních kroků.</translation>
    </message>
    <message>
        <source>The older twin of BFGS, which needs a more exact search.</source>
        <translation>Starší dvojče BFGS, které potřebuje přesnější hledání.</translation>
    </message>
    <message>
        <source>The simplest update, of rank one. It may turn indefinite.</source>
        <translation>Nejjednodušší oprava, hodnosti jedna. Může ztratit definitnost.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal, and every order of the equations has one.</source>
        <translation>Řádek %1 má na diagonále nulu a nějakou tam má každé pořadí rovnic.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal. In the order %2, the equations are diagonally dominant.</source>
        <translation>Řádek %1 má na diagonále nulu. V pořadí %2 jsou rovnice diagonálně dominantní.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal. In the order %2, the equations have none.</source>
        <translation>Řádek %1 má na diagonále nulu. V pořadí %2 tam rovnice žádnou nemají.</translation>
    </message>
    <message>
        <source>The spectral radius is %1. Only an ω below 2 can bring it below 1.</source>
        <translation>Spektrální poloměr je %1. Pod 1 jej může dostat jen ω menší než 2.</translation>
    </message>
    <message>
        <source>The spectral radius is %1, not below 1. In the order %2, the equations are diagonally dominant.</source>
        <translation>Spektrální poloměr je %1, tedy ne pod 1. V pořadí %2 jsou rovnice diagonálně dominantní.</translation>
    </message>
    <message>
        <source>The spectral radius is %1, not below 1.</source>
        <translation>Spektrální poloměr je %1, tedy ne pod 1.</translation>
    </message>
    <message>
        <source>best: %1</source>
        <translation>nejlepší: %1</translation>
    </message>
    <message>
        <source>a linear system, symmetric or not, or a quadratic; it ignores constraints</source>
        <translation>lineární soustava, i nesymetrická, nebo kvadratická funkce; omezení ignoruje</translation>
    </message>
    <message>
        <source>Solves each equation for its variable, all from the old values.</source>
        <translation>Z každé rovnice vyjádří její proměnnou, vše ze starých hodnot.</translation>
    </message>
    <message>
        <source>Solves each equation in turn, from the newest values.</source>
        <translation>Řeší rovnice po řadě, z nejnovějších hodnot.</translation>
    </message>
    <message>
        <source>Gauss–Seidel, with each move ω times as long.</source>
        <translation>Gauss–Seidel, jen každý posun je ω-krát delší.</translation>
    </message>
    <message>
        <source>Trust region</source>
        <translation>Oblast důvěry</translation>
    </message>
    <message>
        <source>Follows the model only as far as it has proved true.</source>
        <translation>Řídí se modelem jen tak daleko, jak se osvědčil.</translation>
    </message>
    <message>
        <source>any smooth function with linear constraints</source>
        <translation>libovolná hladká funkce s lineárními omezeními</translation>
    </message>
    <message>
        <source>any smooth function, with or without constraints</source>
        <translation>libovolná hladká funkce, s omezeními i bez nich</translation>
    </message>
    <message>
        <source>It zigzags between vertices, and the gap falls only like 1/k. Loosen the tolerance.</source>
        <translation>Kličkuje mezi vrcholy a mezera klesá jen jako 1/k. Zvolte volnější toleranci.</translation>
    </message>
    <message>
        <source>Heads for the vertex where the linear model is best.</source>
        <translation>Míří k vrcholu, v němž je lineární model nejlepší.</translation>
    </message>
    <message>
        <source>any smooth function on a bounded region with linear constraints</source>
        <translation>libovolná hladká funkce na omezené oblasti s lineárními omezeními</translation>
    </message>
    <message>
        <source>The point still breaks a constraint. Try another start, or a larger weight or growth.</source>
        <translation>Bod stále porušuje omezení. Zkuste jiný počáteční bod nebo větší váhu či růst.</translation>
    </message>
    <message>
        <source>Penalty method</source>
        <translation>Penalizační metoda</translation>
    </message>
    <message>
        <source>Pays for breaking a constraint, and raises the price at each step.</source>
        <translation>Platí za porušení omezení a v každém kroku cenu zvyšuje.</translation>
    </message>
    <message>
        <source>Barrier method</source>
        <translation>Bariérová metoda</translation>
    </message>
    <message>
        <source>Keeps off the walls with a logarithm, and weakens it at each step.</source>
        <translation>Drží se od stěn pomocí logaritmu, který v každém kroku oslabí.</translation>
    </message>
    <message>
        <source>any smooth function, on a region with an inside and linear equalities</source>
        <translation>libovolná hladká funkce na oblasti s vnitřkem a lineárními rovnostmi</translation>
    </message>
    <message>
        <source>Augmented Lagrangian</source>
        <translation>Rozšířený lagrangián</translation>
    </message>
    <message>
        <source>Shifts the penalty by the multipliers, so that the weight can stay small.</source>
        <translation>Posouvá penalizaci o multiplikátory, takže váha může zůstat malá.</translation>
    </message>
    <message>
        <source>Projected gradient</source>
        <translation>Projektovaný gradient</translation>
    </message>
    <message>
        <source>Steps downhill regardless, and returns to the nearest feasible point.</source>
        <translation>Klesá bez ohledu na omezení a vrací se do nejbližšího přípustného bodu.</translation>
    </message>
    <message>
        <source>Gradient projection</source>
        <translation>Projekce gradientu</translation>
    </message>
    <message>
        <source>Slides down along the active walls, and lets go of one that pulls.</source>
        <translation>Klouže dolů podél aktivních stěn a pouští tu, která táhne.</translation>
    </message>
    <message>
        <source>Active set</source>
        <translation>Aktivní množina</translation>
    </message>
    <message>
        <source>Jumps to the minimiser on a set of walls, and adds or drops one wall.</source>
        <translation>Skočí do minima na množině stěn a jednu stěnu přidá nebo vypustí.</translation>
    </message>
    <message>
        <source>a strictly convex quadratic with linear constraints</source>
        <translation>ryze konvexní kvadratická funkce s lineárními omezeními</translation>
    </message>
    <message>
        <source>Zoutendijk’s method</source>
        <translation>Zoutendijkova metoda</translation>
    </message>
    <message>
        <source>Takes the feasible direction in a box that goes furthest downhill.</source>
        <translation>Volí v krychli ten přípustný směr, který klesá nejvíc.</translation>
    </message>
    <message>
        <source>Row %1 has a zero on the diagonal.</source>
        <translation>Řádek %1 má na diagonále nulu.</translation>
    </message>
</context>
<context>
    <name>NonBasicView</name>
    <message>
        <source>Seen from %1 and %2</source>
        <translation>Pohled z %1 a %2</translation>
    </message>
</context>
<context>
    <name>NoteWords</name>
    <message>
        <source>A curves f downwards, so the methods climb: the solution is the maximum of f, not its minimum.</source>
        <translation>Matice A zakřivuje f dolů, takže metody stoupají: řešením je maximum f, ne minimum.</translation>
    </message>
    <message>
        <source>f curves downwards, so only a constraint can give it a minimum.</source>
        <translation>f je zakřivena dolů, takže minimum může mít jen díky omezení.</translation>
    </message>
    <message>
        <source>f curves upwards, so only a constraint can give it a maximum.</source>
        <translation>f je zakřivena nahoru, takže maximum může mít jen díky omezení.</translation>
    </message>
    <message>
        <source>A is singular: in some direction f does not curve.</source>
        <translation>Matice A je singulární: v některém směru není f zakřivena.</translation>
    </message>
    <message>
        <source>A is singular, at least to rounding: Ax = b has no solution, or infinitely many.</source>
        <translation>A je singulární, přinejmenším v mezích zaokrouhlení: Ax = b nemá řešení, nebo jich má nekonečně mnoho.</translation>
    </message>
    <message>
        <source>A is singular: Ax = b has infinitely many solutions, and the start decides which one is found.</source>
        <translation>Matice A je singulární: Ax = b má nekonečně mnoho řešení a počáteční bod rozhoduje, které se najde.</translation>
    </message>
    <message>
        <source>A is singular, and Ax = b has no solution.</source>
        <translation>Matice A je singulární a Ax = b nemá řešení.</translation>
    </message>
    <message>
        <source>The start breaks a constraint.</source>
        <translation>Počáteční bod porušuje některé omezení.</translation>
    </message>
    <message>
        <source>The start %1 is not strictly inside the region, so the run begins at %2.</source>
        <translation>Počáteční bod %1 neleží ostře uvnitř oblasti, a tak běh začíná v %2.</translation>
    </message>
    <message>
        <source>The start %1 breaks a constraint, so the run begins at the nearest feasible point, %2.</source>
        <translation>Počáteční bod %1 porušuje některé omezení, takže běh začíná v nejbližším přípustném bodě %2.</translation>
    </message>
    <message>
        <source>The equality %1 follows from the others and is left out.</source>
        <translation>Rovnost %1 plyne z ostatních a je vynechána.</translation>
    </message>
    <message>
        <source>These equalities follow from the others and are left out: %1.</source>
        <translation>Tyto rovnosti plynou z ostatních a jsou vynechány: %1.</translation>
    </message>
    <message>
        <source>These methods ignore the constraints: %1.</source>
        <translation>Tyto metody omezení ignorují: %1.</translation>
    </message>
    <message>
        <source>Nothing uses the value of %1.</source>
        <translation>Hodnota %1 se nikde nepoužívá.</translation>
    </message>
    <message>
        <source>positive definite</source>
        <translation>pozitivně definitní</translation>
    </message>
    <message>
        <source>positive semidefinite</source>
        <translation>pozitivně semidefinitní</translation>
    </message>
    <message>
        <source>negative definite</source>
        <translation>negativně definitní</translation>
    </message>
    <message>
        <source>negative semidefinite</source>
        <translation>negativně semidefinitní</translation>
    </message>
    <message>
        <source>indefinite</source>
        <translation>indefinitní</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>nulová</translation>
    </message>
    <message>
        <source>A is not symmetric, so solving Ax = b is not minimising f, and methods that rely on that may fail.</source>
        <translation>A není symetrická, takže řešit Ax = b není totéž co minimalizovat f a metody, které na to spoléhají, mohou selhat.</translation>
    </message>
    <message>
        <source>A is not symmetric, so the centre of the level sets is not the solution.</source>
        <translation>A není symetrická, takže střed vrstevnic není řešením.</translation>
    </message>
    <message>
        <source>A is not symmetric, so solving Ax = b is not minimising f, and the methods may fail. The level sets belong to (A + Aᵀ)/2.</source>
        <translation>Matice A není symetrická, takže řešit Ax = b neznamená minimalizovat f a metody mohou selhat. Vrstevnice patří k (A + Aᵀ)/2.</translation>
    </message>
    <message>
        <source>A is indefinite: f is a saddle, and nothing guarantees that the methods converge.</source>
        <translation>Matice A je indefinitní: f má tvar sedla a konvergenci metod nic nezaručuje.</translation>
    </message>
    <message>
        <source>f is a saddle: it curves upwards in some directions and downwards in others.</source>
        <translation>f má tvar sedla: v některých směrech je zakřivena nahoru, v jiných dolů.</translation>
    </message>
    <message>
        <source>f is not known to be concave, so the maximum may be only local. Try another start.</source>
        <translation>Není známo, zda je f konkávní, takže maximum může být jen lokální. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>f is not known to be convex, so the minimum may be only local. Try another start.</source>
        <translation>Není známo, zda je f konvexní, takže minimum může být jen lokální. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>f is not known to be concave, so a run may stop at a saddle or at a maximum that is only local. Try another start.</source>
        <translation>Není známo, zda je f konkávní, takže běh může skončit v sedlovém bodě nebo jen v lokálním maximu. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>f is not known to be convex, so a run may stop at a saddle or at a minimum that is only local. Try another start.</source>
        <translation>Není známo, zda je f konvexní, takže běh může skončit v sedlovém bodě nebo jen v lokálním minimu. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>The constraint %1 has none of the variables of f. Are their names spelt alike?</source>
        <translation>Omezení %1 neobsahuje žádnou z proměnných funkce f. Jsou jejich názvy napsány stejně?</translation>
    </message>
    <message>
        <source>The equalities fix every variable, so nothing is left to choose. If they are meant as the start, write “start:” before them.</source>
        <translation>Rovnosti určují všechny proměnné, takže není co volit. Mají-li být počátečním bodem, napište před ně „start:“.</translation>
    </message>
    <message>
        <source>A run stops where f is merely flat: its gradient meets the rule, but the point may be far from any solution.</source>
        <translation>Výpočet končí tam, kde je f jen plochá: gradient splňuje kritérium, ale bod může být daleko od řešení.</translation>
    </message>
    <message>
        <source>No b is given, so b = A·ones, and the solution is all ones.</source>
        <translation>Vektor b není zadán, takže b = A·ones a řešením jsou samé jedničky.</translation>
    </message>
    <message>
        <source>The problem is not known to be convex, so there may be a better point elsewhere. Try another start.</source>
        <translation>Není známo, že je úloha konvexní, takže jinde může být lepší bod. Zkuste jiný počáteční bod.</translation>
    </message>
</context>
<context>
    <name>OptionsForm</name>
    <message>
        <source>Start</source>
        <translation>Počáteční bod</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Přesnost</translation>
    </message>
    <message>
        <source>Step limit</source>
        <translation>Limit kroků</translation>
    </message>
    <message>
        <source>Error in “%1”</source>
        <translation>Chyba v poli „%1“</translation>
    </message>
    <message>
        <source>Type numbers with commas between them, such as (1, -0.5) or (3/4, 2).</source>
        <translation>Zadejte čísla oddělená středníky, například (1; -0,5) nebo (3/4; 2).</translation>
    </message>
    <message>
        <source>The start needs one number for each variable: %1, not %2.</source>
        <translation>Počáteční bod potřebuje jedno číslo pro každou proměnnou: %1, ne %2.</translation>
    </message>
    <message>
        <source>f or its gradient is not defined there.</source>
        <translation>Funkce f nebo její gradient tam nejsou definovány.</translation>
    </message>
    <message>
        <source>The tolerance must be a positive number, such as 0.01 or 1e-6.</source>
        <translation>Přesnost musí být kladné číslo, například 0,01 nebo 1e-6.</translation>
    </message>
    <message>
        <source>The step limit must be a whole number from 1 to %1.</source>
        <translation>Limit kroků musí být celé číslo od 1 do %1.</translation>
    </message>
    <message>
        <source>Type “origin”, “ones”, “random”, or one number for each unknown.</source>
        <translation>Zadejte „origin“, „ones“, „random“, nebo číslo pro každou neznámou.</translation>
    </message>
</context>
<context>
    <name>OutcomeWords</name>
    <message>
        <source>But %1, so this is still far from a solution: try a residual rule.</source>
        <translation>Jenže %1, takže k řešení je stále daleko: zkuste kritérium s reziduem.</translation>
    </message>
    <message numerus="yes">
        <source>Stopped at the limit of %n steps: %1.</source>
        <translation>
            <numerusform>Zastaveno na limitu %n kroku: %1.</numerusform>
            <numerusform>Zastaveno na limitu %n kroků: %1.</numerusform>
            <numerusform>Zastaveno na limitu %n kroků: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped at step %1, as more steps would not fit in memory: %2.</source>
        <translation>Zastaveno v kroku %1, protože další by se nevešly do paměti: %2.</translation>
    </message>
    <message>
        <source>Stalled at step %1: x no longer changes, and %2.</source>
        <translation>Stagnace v kroku %1: x se už nemění a %2.</translation>
    </message>
    <message>
        <source>The tolerance may be finer than rounding allows.</source>
        <translation>Požadovaná přesnost je možná vyšší, než zaokrouhlování dovolí.</translation>
    </message>
    <message>
        <source>Stalled at step %1: f has no highest point along the next direction.</source>
        <translation>Stagnace v kroku %1: f nemá v dalším směru maximum.</translation>
    </message>
    <message>
        <source>Stalled at step %1: f has no lowest point along the next direction.</source>
        <translation>Stagnace v kroku %1: f nemá v dalším směru minimum.</translation>
    </message>
    <message>
        <source>It levels off, or stops being defined; try another start.</source>
        <translation>Funkce se ustaluje, nebo přestává být definována; zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>Jammed at step %1: the steps shrank to nothing against a wall, and %2.</source>
        <translation>Uváznutí v kroku %1: kroky se u stěny zkrátily na nulu a %2.</translation>
    </message>
    <message>
        <source>Cannot begin: f or its gradient has no value at %1.</source>
        <translation>Nelze začít: f nebo její gradient nemá v bodě %1 hodnotu.</translation>
    </message>
    <message>
        <source>Try another start.</source>
        <translation>Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>Diverged at step %1: %2 went from %3 to %4.</source>
        <translation>Divergence v kroku %1: hodnota %2 se změnila z %3 na %4.</translation>
    </message>
    <message>
        <source>No step is needed: %1.</source>
        <translation>Není třeba žádný krok: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Converged in %n steps: %1.</source>
        <translation>
            <numerusform>Konvergence po %n kroku: %1.</numerusform>
            <numerusform>Konvergence po %n krocích: %1.</numerusform>
            <numerusform>Konvergence po %n krocích: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>no feasible direction goes uphill</source>
        <translation>neexistuje přípustný směr růstu</translation>
    </message>
    <message>
        <source>no feasible direction goes downhill</source>
        <translation>neexistuje přípustný spádový směr</translation>
    </message>
    <message>
        <source>the residual is exactly zero</source>
        <translation>reziduum je přesně nulové</translation>
    </message>
    <message>
        <source>the residual is zero to rounding (%1, from %2 at the start)</source>
        <translation>reziduum je až na zaokrouhlení nulové (%1; na začátku %2)</translation>
    </message>
    <message>
        <source>the relative step %1</source>
        <translation>relativní krok %1</translation>
    </message>
    <message>
        <source>%1 is below %2</source>
        <translation>%1 je menší než %2</translation>
    </message>
    <message>
        <source>%1 is not below %2</source>
        <translation>%1 není menší než %2</translation>
    </message>
    <message>
        <source>the stopping rule is not met (%1)</source>
        <translation>zastavovací kritérium není splněno (%1)</translation>
    </message>
    <message>
        <source>This is the maximum.</source>
        <translation>Toto je maximum.</translation>
    </message>
    <message>
        <source>This is the minimum.</source>
        <translation>Toto je minimum.</translation>
    </message>
    <message>
        <source>Allow more steps, or loosen the tolerance.</source>
        <translation>Povolte více kroků, nebo slevte z přesnosti.</translation>
    </message>
    <message>
        <source>The method needs a symmetric positive definite A.</source>
        <translation>Metoda vyžaduje symetrickou pozitivně definitní matici A.</translation>
    </message>
    <message>
        <source>Try a shorter step.</source>
        <translation>Zkuste kratší krok.</translation>
    </message>
    <message>
        <source>A fixed step must be below 2/λₘₐₓ = %1, and this one is %2.</source>
        <translation>Pevný krok musí být menší než 2/λₘₐₓ = %1, a tento je %2.</translation>
    </message>
    <message>
        <source>Unbounded: f rises without limit.</source>
        <translation>Neomezená úloha: f roste nade všechny meze.</translation>
    </message>
    <message>
        <source>Unbounded: f falls without limit.</source>
        <translation>Neomezená úloha: f klesá pode všechny meze.</translation>
    </message>
    <message>
        <source>Unbounded: from %1, f rises without limit in the direction %2.</source>
        <translation>Neomezená úloha: z bodu %1 roste f ve směru %2 nade všechny meze.</translation>
    </message>
    <message>
        <source>Unbounded: from %1, f falls without limit in the direction %2.</source>
        <translation>Neomezená úloha: z bodu %1 klesá f ve směru %2 pode všechny meze.</translation>
    </message>
    <message>
        <source>Infeasible: no point meets all the constraints.</source>
        <translation>Nepřípustná úloha: žádný bod nesplňuje všechna omezení.</translation>
    </message>
    <message>
        <source>Infeasible: no point meets %1.</source>
        <translation>Nepřípustná úloha: žádný bod nesplňuje %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n more constraints</source>
        <translation>
            <numerusform>%n další omezení</numerusform>
            <numerusform>%n další omezení</numerusform>
            <numerusform>%n dalších omezení</numerusform>
        </translation>
    </message>
    <message>
        <source>Infeasible: no point meets %1 and %2 together.</source>
        <translation>Nepřípustná úloha: žádný bod nesplňuje zároveň %1 a %2.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the next step would divide by zero.</source>
        <translation>Selhání v kroku %1: v dalším kroku by se dělilo nulou.</translation>
    </message>
    <message>
        <source>Broke down at step %1: dᵀAd = 0 for d = %2, so the step length would divide by zero.</source>
        <translation>Selhání v kroku %1: dᵀAd = 0 pro d = %2, takže by se v délce kroku dělilo nulou.</translation>
    </message>
    <message>
        <source>This is a minimum, not a maximum; try another start.</source>
        <translation>Toto je minimum, ne maximum; zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>This is a local minimum; another start may find a lower one.</source>
        <translation>Toto je lokální minimum; z jiného počátečního bodu lze možná najít nižší.</translation>
    </message>
    <message>
        <source>This is a local maximum; another start may find a higher one.</source>
        <translation>Toto je lokální maximum; z jiného počátečního bodu lze možná najít vyšší.</translation>
    </message>
    <message>
        <source>This is a maximum, not a minimum; try another start.</source>
        <translation>Toto je maximum, ne minimum; zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>This is a saddle, not a maximum: f rises along %1. Try another start.</source>
        <translation>Toto je sedlový bod, ne maximum: f roste ve směru %1. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>This is a saddle, not a minimum: f falls along %1. Try another start.</source>
        <translation>Toto je sedlový bod, ne minimum: f klesá ve směru %1. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>This is a KKT point, but the second derivatives do not tell of which kind. Try another start.</source>
        <translation>Toto je KKT bod, ale druhé derivace neurčují jeho druh. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>Stopped at step %1: %2.</source>
        <translation>Zastaveno v kroku %1: %2.</translation>
    </message>
    <message>
        <source>The steps are too short for “round: %1”. Keep more decimals, or loosen the tolerance.</source>
        <translation>Kroky jsou pro „round: %1“ příliš krátké. Ponechte více desetinných míst, nebo zvětšete toleranci.</translation>
    </message>
    <message>
        <source>f is level here, but the second derivatives do not tell whether this is a minimum or a maximum. Try another start.</source>
        <translation>Funkce f tu nemá sklon, ale druhé derivace neříkají, zda jde o minimum či maximum. Zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>But f is merely flat here: Newton’s step is still long. Try another start, or a smaller tolerance.</source>
        <translation>Funkce f je tu však jen plochá: Newtonův krok je stále dlouhý. Zkuste jiný počáteční bod nebo menší toleranci.</translation>
    </message>
    <message>
        <source>Stalled at step %1: it found no solution, and came to rest with %2.</source>
        <translation>Stagnace v kroku %1: řešení se nenašlo a výpočet ustal s %2.</translation>
    </message>
    <message>
        <source>But this is an end of the interval, and f gets better beyond it. Try another interval.</source>
        <translation>To je ale konec intervalu a za ním se f dál zlepšuje. Zkuste jiný interval.</translation>
    </message>
    <message>
        <source>Stalled at step %1: none of %2 trials passed the line search’s tests.</source>
        <translation>Stagnace v kroku %1: žádný ze %2 pokusů neprošel testy hledání na přímce.</translation>
    </message>
    <message>
        <source>Try another start, or another first step.</source>
        <translation>Zkuste jiný počáteční bod nebo jiný první pokus.</translation>
    </message>
    <message>
        <source>Stalled at step %1: the points have drawn together where f still has a slope.</source>
        <translation>Stagnace v kroku %1: body se slily v místě, kde má f ještě sklon.</translation>
    </message>
    <message>
        <source>Start again from here.</source>
        <translation>Začněte znovu odsud.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the equations for the next direction have no single solution.</source>
        <translation>Selhání v kroku %1: rovnice pro další směr nemají jediné řešení.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the formula for the step size has no positive value at k = %1.</source>
        <translation>Selhání v kroku %1: vzorec pro délku kroku nemá pro k = %1 kladnou hodnotu.</translation>
    </message>
    <message>
        <source>Stopped at step %1: the next step leads to where f or its gradient has no value.</source>
        <translation>Zastaveno v kroku %1: další krok vede tam, kde f nebo její gradient nemá hodnotu.</translation>
    </message>
    <message>
        <source>Infeasible, as far as a search can tell: no point was found that meets all the constraints.</source>
        <translation>Nepřípustné, pokud lze z hledání soudit: nenašel se bod, který splňuje všechna omezení.</translation>
    </message>
    <message>
        <source>That is not proved; try another start.</source>
        <translation>Dokázáno to není; zkuste jiný počáteční bod.</translation>
    </message>
    <message>
        <source>Cannot begin: no point was found strictly inside the inequalities, which the method needs.</source>
        <translation>Nelze začít: nenašel se bod ostře uvnitř nerovností, který metoda potřebuje.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the region is open, and the linear model of f has no best point in it.</source>
        <translation>Selhání v kroku %1: oblast je neomezená a lineární model f v ní nemá nejlepší bod.</translation>
    </message>
    <message>
        <source>Bound the region, or try another method.</source>
        <translation>Oblast omezte, nebo zkuste jinou metodu.</translation>
    </message>
    <message>
        <source>Broke down at step %1: the function of this step has no minimiser, even with a far larger weight.</source>
        <translation>Selhání v kroku %1: funkce tohoto kroku nemá minimum ani při mnohem větší váze.</translation>
    </message>
    <message>
        <source>Try another start, or a method that stays within the constraints.</source>
        <translation>Zkuste jiný počáteční bod nebo metodu, která zůstává v mezích omezení.</translation>
    </message>
    <message>
        <source>The gradients of the active constraints are dependent here, so no multipliers need exist.</source>
        <translation>Gradienty aktivních omezení jsou zde závislé, takže multiplikátory nemusí existovat.</translation>
    </message>
    <message>
        <source>That is proved, by convexity.</source>
        <translation>To je dokázáno, a to z konvexity.</translation>
    </message>
    <message>
        <source>Waiting for its turn.</source>
        <translation>Čeká, až přijde na řadu.</translation>
    </message>
    <message>
        <source>Still running, at step %1.</source>
        <translation>Stále běží, je v kroku %1.</translation>
    </message>
    <message>
        <source>Interrupted at step %1, with %2.</source>
        <translation>Přerušeno v kroku %1, kde %2.</translation>
    </message>
    <message>
        <source>Broke down: incomplete Cholesky needs every entry on A’s diagonal to be positive.</source>
        <translation>Selhání: neúplný Choleského rozklad vyžaduje, aby celá diagonála A byla kladná.</translation>
    </message>
    <message>
        <source>Try another preconditioner.</source>
        <translation>Zkuste jiné předpodmínění.</translation>
    </message>
    <message>
        <source>Cannot begin: the first residual is too large to compute.</source>
        <translation>Nelze začít: první reziduum je na výpočet příliš velké.</translation>
    </message>
    <message>
        <source>f may have a kink here, where no gradient is small. Try a method without derivatives.</source>
        <translation>f zde může mít zlom, u kterého gradient není malý. Zkuste metodu bez derivací.</translation>
    </message>
</context>
<context>
    <name>Panels</name>
    <message>
        <source>&amp;Show the Blackboard</source>
        <translation>Zobrazit &amp;tabuli</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Báze</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Srovnání</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <translation>Ta&amp;bulka</translation>
    </message>
    <message>
        <source>&amp;Picture Only</source>
        <translation>Po&amp;uze obrázek</translation>
    </message>
    <message>
        <source>Usual La&amp;yout</source>
        <translation>Výc&amp;hozí rozložení</translation>
    </message>
    <message>
        <source>Show or hide the table of iterates (T)</source>
        <translation>Zobrazit nebo skrýt tabulku iterací (T)</translation>
    </message>
</context>
<context>
    <name>PartChooser</name>
    <message>
        <source>Previous problem</source>
        <translation>Předchozí úloha</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Další úloha</translation>
    </message>
    <message>
        <source>List of problems</source>
        <translation>Seznam úloh</translation>
    </message>
    <message>
        <source>Problem %1 of %2</source>
        <translation>Úloha %1 z %2</translation>
    </message>
</context>
<context>
    <name>PathLegend</name>
    <message>
        <source>%1: does not converge</source>
        <translation>%1: nekonverguje</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n steps</source>
        <translation>
            <numerusform>%1: %n krok</numerusform>
            <numerusform>%1: %n kroky</numerusform>
            <numerusform>%1: %n kroků</numerusform>
        </translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Připnuto</translation>
    </message>
    <message numerus="yes">
        <source>%1: not done in %n steps</source>
        <translation>
            <numerusform>%1: nestačí %n krok</numerusform>
            <numerusform>%1: nestačí %n kroky</numerusform>
            <numerusform>%1: nestačí %n kroků</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PictureExport</name>
    <message>
        <source>Level sets are drawn only for a problem in two or three variables.</source>
        <translation>Vrstevnice se kreslí jen pro úlohu se dvěma nebo třemi proměnnými.</translation>
    </message>
    <message>
        <source>A surface is drawn only for a problem in two variables.</source>
        <translation>Plocha se kreslí jen pro úlohu se dvěma proměnnými.</translation>
    </message>
    <message>
        <source>There is no step %1: the last is step %2.</source>
        <translation>Krok %1 neexistuje: poslední je krok %2.</translation>
    </message>
    <message>
        <source>There is no run %1: the last is run %2.</source>
        <translation>Běh %1 neexistuje: poslední je běh %2.</translation>
    </message>
    <message>
        <source>A spectrum is drawn only for a symmetric matrix, without constraints.</source>
        <translation>Spektrum se kreslí jen pro symetrickou matici bez omezení.</translation>
    </message>
    <message>
        <source>A pattern is drawn only for a loaded or generated matrix, or one with more than three rows.</source>
        <translation>Struktura se kreslí jen pro načtenou či generovanou matici, nebo pro matici s více než třemi řádky.</translation>
    </message>
    <message>
        <source>A grid is drawn only for poisson1d, poisson2d and poisson3d.</source>
        <translation>Mřížka se kreslí jen pro poisson1d, poisson2d a poisson3d.</translation>
    </message>
    <message>
        <source>A slice is drawn only for a problem in three or more variables, up to 200.</source>
        <translation>Řez se kreslí jen pro úlohu se třemi až 200 proměnnými.</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>Na obrázek této velikosti není dost paměti.</translation>
    </message>
    <message>
        <source>The PDF file would be larger than 2 GB. Choose fewer steps.</source>
        <translation>Soubor PDF by byl větší než 2 GB. Zvolte méně kroků.</translation>
    </message>
    <message>
        <source>The name of a picture must end in .png, .svg, .pdf or .tex.</source>
        <translation>Název obrázku musí končit na .png, .svg, .pdf nebo .tex.</translation>
    </message>
</context>
<context>
    <name>PictureWorker</name>
    <message>
        <source>Computing…</source>
        <translation>Probíhá výpočet…</translation>
    </message>
    <message>
        <source>There is not enough memory for this view.</source>
        <translation>Na tento pohled není dost paměti.</translation>
    </message>
</context>
<context>
    <name>Presenter</name>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Prezentovat</translation>
    </message>
    <message>
        <source>Present &amp;On</source>
        <translation>Prezentovat &amp;na</translation>
    </message>
    <message>
        <source>Blank screen</source>
        <translation>Prázdná obrazovka</translation>
    </message>
    <message>
        <source>Keys of the presentation</source>
        <translation>Klávesy prezentace</translation>
    </message>
    <message>
        <source>→ step   ·   ↓ next problem   ·   K blackboard   ·   R run   ·   B blank   ·   Esc leave</source>
        <translation>→ krok   ·   ↓ další úloha   ·   K tabule   ·   R běh   ·   B zhasnout   ·   Esc konec</translation>
    </message>
</context>
<context>
    <name>ProbeMarks</name>
    <message>
        <source>leftover</source>
        <translation>zbytek</translation>
    </message>
    <message>
        <source>✓ KKT point</source>
        <translation>✓ KKT bod</translation>
    </message>
</context>
<context>
    <name>ProblemEditor</name>
    <message>
        <source>Problem text</source>
        <translation>Text úlohy</translation>
    </message>
</context>
<context>
    <name>ProblemSlider</name>
    <message>
        <source>Drag, or press Up and Down.</source>
        <translation>Táhněte, nebo použijte šipky nahoru a dolů.</translation>
    </message>
</context>
<context>
    <name>ProgressStrip</name>
    <message>
        <source>Esc stops</source>
        <translation>Esc zastaví</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zastavit</translation>
    </message>
    <message>
        <source>Run again (Ctrl+Enter)</source>
        <translation>Spustit znovu (Ctrl+Enter)</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Spustit znovu</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Průběh</translation>
    </message>
    <message>
        <source>Stopped before the end.</source>
        <translation>Zastaveno před koncem.</translation>
    </message>
</context>
<context>
    <name>ProgressWords</name>
    <message>
        <source>Reading the problem</source>
        <translation>Načítá se úloha</translation>
    </message>
    <message>
        <source>Preparing the runs</source>
        <translation>Připravují se běhy</translation>
    </message>
    <message>
        <source>Finding the eigenvalues</source>
        <translation>Hledají se vlastní čísla</translation>
    </message>
    <message>
        <source>%1, run %2 of %3</source>
        <translation>%1, běh %2 z %3</translation>
    </message>
    <message>
        <source>%1: step %2</source>
        <translation>%1: krok %2</translation>
    </message>
    <message>
        <source>Writing the file</source>
        <translation>Zapisuje se soubor</translation>
    </message>
</context>
<context>
    <name>Quantities</name>
    <message>
        <source>The weight of this direction in the next one</source>
        <translation>Váha tohoto směru v následujícím</translation>
    </message>
    <message>
        <source>The length of the non-basic variables’ direction, zero at a KKT point</source>
        <translation>Norma směru nebazických proměnných, v KKT bodě nulová</translation>
    </message>
    <message>
        <source>The length of F, the vector of left − right</source>
        <translation>Délka F, vektoru rozdílů levá − pravá strana</translation>
    </message>
    <message>
        <source>The ends of the interval</source>
        <translation>Konce intervalu</translation>
    </message>
    <message>
        <source>The length of the interval</source>
        <translation>Délka intervalu</translation>
    </message>
    <message>
        <source>The greatest distance from the best vertex to another</source>
        <translation>Největší vzdálenost nejlepšího vrcholu od jiného</translation>
    </message>
    <message>
        <source>What is added to the Hessian’s diagonal to make it positive definite</source>
        <translation>Co se přičte k diagonále Hessovy matice, aby byla pozitivně definitní</translation>
    </message>
    <message>
        <source>The radius within which the model is trusted</source>
        <translation>Poloměr, v němž se modelu věří</translation>
    </message>
    <message>
        <source>The actual fall over the predicted one</source>
        <translation>Skutečný pokles dělený předpovězeným</translation>
    </message>
    <message>
        <source>The point of the region where the linear model is best</source>
        <translation>Bod oblasti, v němž je lineární model nejlepší</translation>
    </message>
    <message>
        <source>The gap: how far the linear model falls on the way to its vertex</source>
        <translation>Mezera: o kolik klesne lineární model cestou ke svému vrcholu</translation>
    </message>
    <message>
        <source>The weight in the function that the step from this point minimises</source>
        <translation>Váha ve funkci, kterou krok z tohoto bodu minimalizuje</translation>
    </message>
    <message>
        <source>The estimates of the multipliers, one for each constraint</source>
        <translation>Odhady multiplikátorů, jeden pro každé omezení</translation>
    </message>
    <message>
        <source>The most by which a KKT condition fails</source>
        <translation>Největší porušení některé KKT podmínky</translation>
    </message>
    <message>
        <source>The multiple of the gradient that is taken before the projection</source>
        <translation>Násobek gradientu, o který se jde před projekcí</translation>
    </message>
    <message>
        <source>The length of the projected step over s, zero at a KKT point</source>
        <translation>Norma promítnutého kroku dělená s, v KKT bodě nulová</translation>
    </message>
    <message>
        <source>The numbers of the constraints that the step from this point keeps to</source>
        <translation>Čísla omezení, jichž se krok z tohoto bodu drží</translation>
    </message>
    <message>
        <source>The length of the projected direction, zero at a KKT point</source>
        <translation>Norma promítnutého směru, v KKT bodě nulová</translation>
    </message>
    <message>
        <source>The length of d or, where that is zero, the size of the most negative multiplier</source>
        <translation>Norma d, nebo je-li nulová, velikost nejzápornějšího multiplikátoru</translation>
    </message>
    <message>
        <source>How steeply the best feasible direction falls, zero at a KKT point</source>
        <translation>Jak strmě klesá nejlepší přípustný směr, v KKT bodě nula</translation>
    </message>
</context>
<context>
    <name>RecipeFields</name>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Proměnné</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Číslo zadání</translation>
    </message>
    <message>
        <source>&amp;Method:</source>
        <translation>&amp;Metoda:</translation>
    </message>
    <message>
        <source>&amp;Variables:</source>
        <translation>&amp;Proměnné:</translation>
    </message>
    <message>
        <source>&amp;Seed:</source>
        <translation>Číslo &amp;zadání:</translation>
    </message>
</context>
<context>
    <name>Refusals</name>
    <message>
        <source>Jacobi divides by the diagonal of A, which has a zero in row %2.</source>
        <translation>Jacobiho předpodmínění dělí diagonálou A, která má v řádku %2 nulu.</translation>
    </message>
    <message>
        <source>The function is undefined or too large at the start %1. Choose another start.</source>
        <translation>Funkce není v počátečním bodě %1 definována, nebo je příliš velká. Zvolte jiný.</translation>
    </message>
    <message>
        <source>“%1” needs a quadratic function, and this one is not.</source>
        <translation>„%1“ vyžaduje kvadratickou funkci, a tato kvadratická není.</translation>
    </message>
    <message>
        <source>A is not symmetric, so Ax − b is not the gradient of f. “%1” needs a symmetric A.</source>
        <translation>Matice A není symetrická, takže Ax − b není gradient f. „%1“ vyžaduje symetrickou A.</translation>
    </message>
    <message>
        <source>“%1” measures the distance to x*, which is not known to be unique here. Choose another rule.</source>
        <translation>„%1“ měří vzdálenost od x*, o němž zde není známo, že je jediné. Zvolte jiné kritérium.</translation>
    </message>
    <message>
        <source>“%1” minimises f, which solves Ax = b only if A is symmetric.</source>
        <translation>„%1“ minimalizuje f, což řeší Ax = b jen pro symetrickou A.</translation>
    </message>
    <message>
        <source>“%1” does not solve equations that are not linear.</source>
        <translation>„%1“ neřeší nelineární rovnice.</translation>
    </message>
    <message>
        <source>“%1” needs f typed as a sum of squares, such as (x − 1)^2 + 10(y − x^2)^2, or equations that are not linear.</source>
        <translation>„%1“ potřebuje f zapsanou jako součet čtverců, například (x − 1)^2 + 10(y − x^2)^2, nebo nelineární rovnice.</translation>
    </message>
    <message>
        <source>“%1” is for a function of one variable.</source>
        <translation>„%1“ je pro funkci jedné proměnné.</translation>
    </message>
    <message>
        <source>“%1” needs linear constraints, and one of these is curved.</source>
        <translation>„%1“ vyžaduje lineární omezení, a jedno z těchto je zakřivené.</translation>
    </message>
    <message>
        <source>“%1” needs its equalities to be linear, and one of these is curved.</source>
        <translation>„%1“ vyžaduje lineární rovnosti, a jedna z těchto je zakřivená.</translation>
    </message>
    <message>
        <source>“%1” needs a strictly concave quadratic to maximise, and this function is not one.</source>
        <translation>„%1“ vyžaduje k maximalizaci ryze konkávní kvadratickou funkci, a tato jí není.</translation>
    </message>
    <message>
        <source>“%1” needs a strictly convex quadratic, and this function is not one.</source>
        <translation>„%1“ vyžaduje ryze konvexní kvadratickou funkci, a tato jí není.</translation>
    </message>
    <message>
        <source>The file “%2” cannot be opened for reading.</source>
        <translation>Soubor „%2“ nelze otevřít pro čtení.</translation>
    </message>
    <message>
        <source>There is no file “%2”.</source>
        <translation>Soubor „%2“ neexistuje.</translation>
    </message>
    <message>
        <source>“%2” is a folder, a pipe or a device, not a file.</source>
        <translation>„%2“ je složka, roura nebo zařízení, nikoli soubor.</translation>
    </message>
    <message>
        <source>“%1” should be written like %2.</source>
        <translation>„%1“ se zapisuje jako %2.</translation>
    </message>
    <message>
        <source>A size must be a whole number from 1 up, and “%1” is not.</source>
        <translation>Rozměr musí být celé číslo od 1 výše, což „%1“ není.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit is %2 unknowns.</source>
        <translation>„%1“ je příliš velké: limit je %2 neznámých.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit is %2 non-zeros.</source>
        <translation>„%1“ je příliš velké: limit je %2 nenulových prvků.</translation>
    </message>
    <message>
        <source>Nothing tells the size of “%1” here. Write it like %2.</source>
        <translation>Rozměr „%1“ zde z ničeho neplyne. Zapište to jako %2.</translation>
    </message>
    <message>
        <source>No file can be loaded here.</source>
        <translation>Zde nelze načíst žádný soubor.</translation>
    </message>
    <message>
        <source>Above %2 unknowns, a problem must be the system Ax = b, or “minimize 1/2 x&apos;Ax - b&apos;x” without constraints.</source>
        <translation>Nad %2 neznámých musí být úlohou soustava Ax = b, nebo „minimize 1/2 x&apos;Ax - b&apos;x“ bez omezení.</translation>
    </message>
    <message>
        <source>“%1” cannot be read here. A matrix is generated like A = poisson2d(30), A = hilbert(8) or A = diag(linspace(1, 100, 50)).</source>
        <translation>„%1“ zde nelze přečíst. Matice se generuje jako A = poisson2d(30), A = hilbert(8) nebo A = diag(linspace(1, 100, 50)).</translation>
    </message>
    <message>
        <source>“%3” can be given only up to %2 unknowns.</source>
        <translation>„%3“ lze zadat jen do %2 neznámých.</translation>
    </message>
    <message>
        <source>This is not a Matrix Market file, which starts with “%%MatrixMarket”.</source>
        <translation>Toto není soubor Matrix Market, který začíná „%%MatrixMarket“.</translation>
    </message>
    <message>
        <source>The matrix has no rows or no columns.</source>
        <translation>Matice nemá žádné řádky nebo žádné sloupce.</translation>
    </message>
    <message>
        <source>The matrix is too large: the limit is %3 unknowns.</source>
        <translation>Matice je příliš velká: limit je %3 neznámých.</translation>
    </message>
    <message>
        <source>The matrix is complex, and only real ones can be solved.</source>
        <translation>Matice je komplexní a řešit lze jen reálné.</translation>
    </message>
    <message>
        <source>The first line should be like “%%MatrixMarket matrix coordinate real general”.</source>
        <translation>První řádek má vypadat jako „%%MatrixMarket matrix coordinate real general“.</translation>
    </message>
    <message>
        <source>This line should give the size in whole numbers, %3 of them.</source>
        <translation>Tento řádek má udávat rozměr celými čísly, a to v počtu %3.</translation>
    </message>
    <message>
        <source>The matrix must be square, but it is %3×%4.</source>
        <translation>Matice musí být čtvercová, ale je %3×%4.</translation>
    </message>
    <message>
        <source>The matrix is too large: the limit is %3 non-zeros.</source>
        <translation>Matice je příliš velká: limit je %3 nenulových prvků.</translation>
    </message>
    <message>
        <source>This line is too long for a Matrix Market file.</source>
        <translation>Tento řádek je na soubor Matrix Market příliš dlouhý.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off here.</source>
        <translation>Soubor je zde poškozený nebo useknutý.</translation>
    </message>
    <message>
        <source>Reading was interrupted.</source>
        <translation>Načítání bylo přerušeno.</translation>
    </message>
    <message>
        <source>The entries add up to a number that is too large.</source>
        <translation>Součet prvků je příliš velké číslo.</translation>
    </message>
    <message>
        <source>The file ends before it gives the size of the matrix.</source>
        <translation>Soubor končí dřív, než udá rozměr matice.</translation>
    </message>
    <message>
        <source>The file is cut off (entries: %3 of %4).</source>
        <translation>Soubor je useknutý (prvků: %3 z %4).</translation>
    </message>
    <message>
        <source>The file holds far more blanks and comments than entries.</source>
        <translation>Soubor obsahuje mnohem víc mezer a komentářů než prvků.</translation>
    </message>
    <message>
        <source>There are more entries than the %3 that line %4 announces.</source>
        <translation>Prvků je víc než %3, které ohlašuje řádek %4.</translation>
    </message>
    <message>
        <source>This line should hold just the place of an entry.</source>
        <translation>Tento řádek má obsahovat jen pozici prvku.</translation>
    </message>
    <message>
        <source>This line should hold the place of an entry, and its value.</source>
        <translation>Tento řádek má obsahovat pozici prvku a jeho hodnotu.</translation>
    </message>
    <message>
        <source>An index is out of range: it must be from 1 to %3.</source>
        <translation>Index je mimo rozsah: musí být od 1 do %3.</translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation>Hodnota není konečné číslo.</translation>
    </message>
    <message>
        <source>A skew-symmetric matrix has only zeros on its diagonal.</source>
        <translation>Antisymetrická matice má na diagonále jen nuly.</translation>
    </message>
    <message>
        <source>SSOR needs an ω between 0 and 2.</source>
        <translation>SSOR vyžaduje ω mezi 0 a 2.</translation>
    </message>
    <message>
        <source>SSOR divides by the diagonal of A, which has a zero in row %2.</source>
        <translation>SSOR dělí diagonálou A, která má v řádku %2 nulu.</translation>
    </message>
    <message>
        <source>“%1” takes at most %2 unknowns.</source>
        <translation>„%1“ zvládne nejvýše %2 neznámých.</translation>
    </message>
    <message>
        <source>Points are rounded only up to %2 unknowns.</source>
        <translation>Body se zaokrouhlují jen do %2 neznámých.</translation>
    </message>
    <message>
        <source>Above %2 unknowns, a step is either exact or of a given size.</source>
        <translation>Nad %2 neznámých je krok buď přesný, nebo zadané délky.</translation>
    </message>
    <message>
        <source>“%1” measures the distance to x*, which is not known here. It is with “b = A*ones”.</source>
        <translation>„%1“ měří vzdálenost od x*, které zde není známo. S „b = A*ones“ známo je.</translation>
    </message>
</context>
<context>
    <name>RunList</name>
    <message>
        <source>Remove this run</source>
        <translation>Odebrat tento běh</translation>
    </message>
    <message>
        <source>Run: %1</source>
        <translation>Běh: %1</translation>
    </message>
    <message>
        <source>Remove the run “%1”</source>
        <translation>Odebrat běh „%1“</translation>
    </message>
    <message>
        <source>Add a method</source>
        <translation>Přidat metodu</translation>
    </message>
</context>
<context>
    <name>RunPopup</name>
    <message>
        <source>Why the run cannot be added</source>
        <translation>Proč běh nelze přidat</translation>
    </message>
    <message>
        <source>New run</source>
        <translation>Nový běh</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Přidat</translation>
    </message>
    <message>
        <source>That run is there already. Change the method or a setting.</source>
        <translation>Takový běh už existuje. Změňte metodu nebo některé nastavení.</translation>
    </message>
</context>
<context>
    <name>RunWords</name>
    <message>
        <source>ignoring the constraints</source>
        <translation>bez ohledu na omezení</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>krok %1</translation>
    </message>
</context>
<context>
    <name>SaveDialog</name>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>„%1“ už existuje. Nahradit?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Nahradit</translation>
    </message>
</context>
<context>
    <name>ScoreWords</name>
    <message numerus="yes">
        <source>%n gradients</source>
        <translation>
            <numerusform>%n gradient</numerusform>
            <numerusform>%n gradienty</numerusform>
            <numerusform>%n gradientů</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n steps</source>
        <translation>
            <numerusform>%n krok</numerusform>
            <numerusform>%n kroky</numerusform>
            <numerusform>%n kroků</numerusform>
        </translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>chyba %1</translation>
    </message>
    <message>
        <source>Reached a KKT point</source>
        <translation>Dosažen KKT bod</translation>
    </message>
    <message>
        <source>The residual is zero</source>
        <translation>Reziduum je nulové</translation>
    </message>
    <message>
        <source>Met the stopping rule</source>
        <translation>Zastavovací kritérium splněno</translation>
    </message>
    <message>
        <source>Met the rule, far from a solution</source>
        <translation>Zastaveno daleko od řešení</translation>
    </message>
    <message>
        <source>Cut off at the step limit</source>
        <translation>Dosažen limit kroků</translation>
    </message>
    <message>
        <source>Cut off at the memory limit</source>
        <translation>Dosažen limit paměti</translation>
    </message>
    <message>
        <source>Stalled: x no longer changes</source>
        <translation>Stagnace: x se už nemění</translation>
    </message>
    <message>
        <source>Stalled: the line has no best point</source>
        <translation>Stagnace: přímka nemá optimum</translation>
    </message>
    <message>
        <source>Jammed against a wall</source>
        <translation>Uváznutí u stěny</translation>
    </message>
    <message>
        <source>Undefined at the start</source>
        <translation>Na začátku nedefinováno</translation>
    </message>
    <message>
        <source>Unbounded</source>
        <translation>Neomezená úloha</translation>
    </message>
    <message>
        <source>No point is feasible</source>
        <translation>Žádný bod není přípustný</translation>
    </message>
    <message>
        <source>Broke down: division by zero</source>
        <translation>Selhání: dělení nulou</translation>
    </message>
    <message>
        <source>Diverged</source>
        <translation>Divergence</translation>
    </message>
    <message>
        <source>ignoring the constraints</source>
        <translation>bez ohledu na omezení</translation>
    </message>
    <message numerus="yes">
        <source>%n products with %1</source>
        <translation>
            <numerusform>%n násobení maticí %1</numerusform>
            <numerusform>%n násobení maticí %1</numerusform>
            <numerusform>%n násobení maticí %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped at a saddle</source>
        <translation>Skončil v sedlovém bodě</translation>
    </message>
    <message>
        <source>Stopped at a maximum</source>
        <translation>Skončil v maximu</translation>
    </message>
    <message>
        <source>Stopped at a minimum</source>
        <translation>Skončil v minimu</translation>
    </message>
    <message>
        <source>Met the rule where f is merely flat</source>
        <translation>Kritérium splněno, kde je f jen plochá</translation>
    </message>
    <message numerus="yes">
        <source>%n values</source>
        <translation>
            <numerusform>%n hodnota</numerusform>
            <numerusform>%n hodnoty</numerusform>
            <numerusform>%n hodnot</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Hessians</source>
        <translation>
            <numerusform>%n hessián</numerusform>
            <numerusform>%n hessiány</numerusform>
            <numerusform>%n hessiánů</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>exact in %n steps</source>
        <translation>
            <numerusform>přesně v %n kroku</numerusform>
            <numerusform>přesně ve %n krocích</numerusform>
            <numerusform>přesně v %n krocích</numerusform>
        </translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>řád %1</translation>
    </message>
    <message>
        <source>order 1, rate %1</source>
        <translation>řád 1, kvocient %1</translation>
    </message>
    <message>
        <source>sublinear, rate now %1</source>
        <translation>sublineární, kvocient nyní %1</translation>
    </message>
    <message>
        <source>not falling, rate %1</source>
        <translation>neklesá, kvocient %1</translation>
    </message>
    <message>
        <source>Stalled: found no solution</source>
        <translation>Stagnace: řešení nenalezeno</translation>
    </message>
    <message>
        <source>Stopped at an end of the interval</source>
        <translation>Zastaveno na konci intervalu</translation>
    </message>
    <message>
        <source>Stalled: no trial is acceptable</source>
        <translation>Stagnace: žádný pokus nevyhovuje</translation>
    </message>
    <message>
        <source>Stalled: collapsed on a slope</source>
        <translation>Stagnace: smrštění na svahu</translation>
    </message>
    <message>
        <source>Broke down: singular matrix</source>
        <translation>Selhání: singulární matice</translation>
    </message>
    <message>
        <source>Broke down: no step size</source>
        <translation>Selhání: chybí délka kroku</translation>
    </message>
    <message>
        <source>Stepped to where f is undefined</source>
        <translation>Krok mimo definiční obor f</translation>
    </message>
    <message>
        <source>No feasible point was found</source>
        <translation>Nenašel se přípustný bod</translation>
    </message>
    <message>
        <source>Broke down: the region has no inside</source>
        <translation>Selhání: oblast nemá vnitřek</translation>
    </message>
    <message>
        <source>Broke down: no best vertex</source>
        <translation>Selhání: není nejlepší vrchol</translation>
    </message>
    <message>
        <source>Broke down: a step has no minimiser</source>
        <translation>Selhání: krok nemá minimum</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Waiting for its turn</source>
        <translation>Čeká, až přijde na řadu</translation>
    </message>
    <message>
        <source>Still running</source>
        <translation>Stále běží</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Přerušeno</translation>
    </message>
    <message>
        <source>Broke down: no incomplete factors</source>
        <translation>Selhání: neúplný rozklad neexistuje</translation>
    </message>
    <message>
        <source>%1 takes κ from %2 to %3</source>
        <translation>%1 mění κ z %2 na %3</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>The rate of convergence of a quantity, as in &quot;0.8 of ‖e‖&quot;.</extracomment>
        <translation>%1 pro %2</translation>
    </message>
</context>
<context>
    <name>Scoreboard</name>
    <message>
        <source>Remove “%1”</source>
        <translation>Odebrat „%1“</translation>
    </message>
    <message>
        <source>Remove this run</source>
        <translation>Odebrat tento běh</translation>
    </message>
    <message>
        <source>Scoreboard</source>
        <translation>Přehled výsledků</translation>
    </message>
    <message>
        <source>Computed in %1</source>
        <translation>Spočteno za %1</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>Directions</source>
        <translation>Směry</translation>
    </message>
    <message>
        <source>first along %1</source>
        <translation>nejprve ve směru %1</translation>
    </message>
    <message>
        <source>Type one direction for each variable, independent of each other, such as (1, 0), (1, 1).</source>
        <translation>Zadejte pro každou proměnnou jeden směr, lineárně nezávislý na ostatních, například (1; 0); (1; 1).</translation>
    </message>
    <message>
        <source>the axes</source>
        <translation>souřadnicové osy</translation>
    </message>
    <message>
        <source>from the axes</source>
        <translation>ze souřadnicových os</translation>
    </message>
    <message>
        <source>β rule</source>
        <translation>Vzorec pro β</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>Délka kroku</translation>
    </message>
    <message>
        <source>fixed step %1</source>
        <translation>pevný krok %1</translation>
    </message>
    <message>
        <source>exact steps</source>
        <translation>přesné kroky</translation>
    </message>
    <message>
        <source>Preconditioner</source>
        <translation>Předpodmínění</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Žádné</translation>
    </message>
    <message>
        <source>no preconditioner</source>
        <translation>bez předpodmínění</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Směr</translation>
    </message>
    <message>
        <source>Convex simplex</source>
        <translation>Konvexní simplex</translation>
    </message>
    <message>
        <source>convex simplex</source>
        <translation>konvexní simplex</translation>
    </message>
    <message>
        <source>Conjugate</source>
        <translation>Sdružený</translation>
    </message>
    <message>
        <source>conjugate</source>
        <translation>sdružený směr</translation>
    </message>
    <message>
        <source>Basis rule</source>
        <translation>Změna báze</translation>
    </message>
    <message>
        <source>When blocked</source>
        <translation>Při zablokování</translation>
    </message>
    <message>
        <source>basis kept until blocked</source>
        <translation>stejná báze až do zablokování</translation>
    </message>
    <message>
        <source>Largest variables</source>
        <translation>Největší proměnné</translation>
    </message>
    <message>
        <source>largest variables basic</source>
        <translation>v bázi největší proměnné</translation>
    </message>
    <message>
        <source>basis %1</source>
        <translation>báze %1</translation>
    </message>
    <message>
        <source>automatic basis</source>
        <translation>automatická báze</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>z bodu %1</translation>
    </message>
    <message>
        <source>Stop on</source>
        <translation>Zastavení</translation>
    </message>
    <message>
        <source>Relative residual</source>
        <translation>Relativní reziduum</translation>
    </message>
    <message>
        <source>relative-residual &lt; %1</source>
        <translation>relativní reziduum &lt; %1</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Reziduum</translation>
    </message>
    <message>
        <source>residual &lt; %1</source>
        <translation>reziduum &lt; %1</translation>
    </message>
    <message>
        <source>Relative step</source>
        <translation>Relativní krok</translation>
    </message>
    <message>
        <source>relative-step &lt; %1</source>
        <translation>relativní krok &lt; %1</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Aritmetika</translation>
    </message>
    <message>
        <source>Exact fractions</source>
        <translation>Přesné zlomky</translation>
    </message>
    <message>
        <source>fractions</source>
        <translation>zlomky</translation>
    </message>
    <message>
        <source>Floating point</source>
        <translation>Plovoucí čárka</translation>
    </message>
    <message>
        <source>floating point</source>
        <translation>plovoucí čárka</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>step &lt; %1</source>
        <translation>krok &lt; %1</translation>
    </message>
    <message>
        <source>Change in f</source>
        <translation>Změna f</translation>
    </message>
    <message>
        <source>f-change &lt; %1</source>
        <translation>změna f &lt; %1</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Chyba</translation>
    </message>
    <message>
        <source>error &lt; %1</source>
        <translation>chyba &lt; %1</translation>
    </message>
    <message>
        <source>Norm</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Euclidean</source>
        <translation>Eukleidovská</translation>
    </message>
    <message>
        <source>2-norm</source>
        <translation>eukleidovská norma</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximová</translation>
    </message>
    <message>
        <source>maximum norm</source>
        <translation>maximová norma</translation>
    </message>
    <message>
        <source>Sum of the sizes</source>
        <translation>Součtová</translation>
    </message>
    <message>
        <source>1-norm</source>
        <translation>součtová norma</translation>
    </message>
    <message>
        <source>round: %1</source>
        <translation>des. místa: %1</translation>
    </message>
    <message>
        <source>Type a number of decimals from 0 to 15, or nothing for no rounding.</source>
        <translation>Zadejte počet desetinných míst od 0 do 15, nebo nic, nemá-li se zaokrouhlovat.</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>bez zaokrouhlení</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Des. místa</translation>
    </message>
    <message>
        <source>all, or a number</source>
        <translation>všechna, nebo počet</translation>
    </message>
    <message>
        <source>Decay γ</source>
        <translation>Útlum γ</translation>
    </message>
    <message>
        <source>Type a number between 0 and 1.</source>
        <translation>Zadejte číslo mezi 0 a 1.</translation>
    </message>
    <message>
        <source>automatic, or a number</source>
        <translation>automaticky, nebo číslo</translation>
    </message>
    <message>
        <source>usual γ</source>
        <translation>obvyklé γ</translation>
    </message>
    <message>
        <source>Momentum β</source>
        <translation>Setrvačnost β</translation>
    </message>
    <message>
        <source>automatic β</source>
        <translation>automatické β</translation>
    </message>
    <message>
        <source>The step size must be positive: a number such as 0.1, or a formula such as 1/(k+1), in which k counts from 0.</source>
        <translation>Délka kroku musí být kladná: číslo jako 0,1, nebo vzorec jako 1/(k+1), kde se k počítá od 0.</translation>
    </message>
    <message>
        <source>not fixed</source>
        <translation>není pevná</translation>
    </message>
    <message>
        <source>step not fixed</source>
        <translation>bez pevného kroku</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Hledání na přímce</translation>
    </message>
    <message>
        <source>usual search</source>
        <translation>obvyklé hledání</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Přesné</translation>
    </message>
    <message>
        <source>Full step</source>
        <translation>Plný krok</translation>
    </message>
    <message>
        <source>full steps</source>
        <translation>plné kroky</translation>
    </message>
    <message>
        <source>Strong Wolfe</source>
        <translation>Silný Wolfe</translation>
    </message>
    <message>
        <source>strong Wolfe</source>
        <translation>silný Wolfe</translation>
    </message>
    <message>
        <source>First trial</source>
        <translation>První pokus</translation>
    </message>
    <message>
        <source>Type a positive number.</source>
        <translation>Zadejte kladné číslo.</translation>
    </message>
    <message>
        <source>Shrink ρ</source>
        <translation>Zkrácení ρ</translation>
    </message>
    <message>
        <source>Decrease c₁</source>
        <translation>Pokles c₁</translation>
    </message>
    <message>
        <source>Curvature c₂</source>
        <translation>Křivost c₂</translation>
    </message>
    <message>
        <source>Damping λ</source>
        <translation>Tlumení λ</translation>
    </message>
    <message>
        <source>Type a positive number, or 0.</source>
        <translation>Zadejte kladné číslo nebo 0.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Interval</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>na %1</translation>
    </message>
    <message>
        <source>Type the two ends of the interval, the lower one first, such as (0, 2).</source>
        <translation>Zadejte oba konce intervalu, nejprve dolní, například (0; 2).</translation>
    </message>
    <message>
        <source>automatic, or (a, b)</source>
        <translation>automaticky, nebo (a; b)</translation>
    </message>
    <message>
        <source>automatic interval</source>
        <translation>automatický interval</translation>
    </message>
    <message>
        <source>First simplex</source>
        <translation>První simplex</translation>
    </message>
    <message>
        <source>A simplex has one point more than there are variables, and is not flat: (0, 0), (1, 0), (0, 1).</source>
        <translation>Simplex má o jeden bod více, než je proměnných, a není plochý: (0; 0), (1; 0), (0; 1).</translation>
    </message>
    <message>
        <source>automatic, or points</source>
        <translation>automaticky, nebo body</translation>
    </message>
    <message>
        <source>automatic simplex</source>
        <translation>automatický simplex</translation>
    </message>
    <message>
        <source>First Hessian</source>
        <translation>První hessián</translation>
    </message>
    <message>
        <source>The first Hessian must be symmetric and invertible, with a row for each variable, such as [2 0; 0 8].</source>
        <translation>První Hessova matice musí být symetrická a regulární, s řádkem pro každou proměnnou, například [2 0; 0 8].</translation>
    </message>
    <message>
        <source>I, or a matrix</source>
        <translation>I, nebo matice</translation>
    </message>
    <message>
        <source>Relaxation ω</source>
        <translation>Relaxace ω</translation>
    </message>
    <message>
        <source>automatic ω</source>
        <translation>automatické ω</translation>
    </message>
    <message>
        <source>First radius</source>
        <translation>První poloměr</translation>
    </message>
    <message>
        <source>First weight ρ</source>
        <translation>První váha ρ</translation>
    </message>
    <message>
        <source>Growth of ρ</source>
        <translation>Růst ρ</translation>
    </message>
    <message>
        <source>Type a number that is 1 or more.</source>
        <translation>Zadejte číslo, které je alespoň 1.</translation>
    </message>
    <message>
        <source>Incomplete Cholesky</source>
        <translation>Neúplný Choleského rozklad</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>Obvyklé</translation>
    </message>
</context>
<context>
    <name>SheetWords</name>
    <message>
        <source>Does the method apply?</source>
        <translation>Lze metodu použít?</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Krok %1</translation>
    </message>
    <message>
        <source>The method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>The theorems, checked at step %1</source>
        <translation>Věty ověřené v kroku %1</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Hledání na přímce</translation>
    </message>
    <message>
        <source>ended at step %1</source>
        <translation>konec v kroku %1</translation>
    </message>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>krok %1</translation>
    </message>
</context>
<context>
    <name>SideBySideView</name>
    <message>
        <source>Picture %1</source>
        <translation>Obrázek %1</translation>
    </message>
</context>
<context>
    <name>SpectrumWords</name>
    <message>
        <source>Too large for all its eigenvalues. Add conjugate gradients to see Ritz values.</source>
        <translation>Na všechna vlastní čísla je příliš velká. Přidejte sdružené gradienty a uvidíte Ritzovy hodnoty.</translation>
    </message>
    <message>
        <source>The eigenvalues are out of the range of numbers.</source>
        <translation>Vlastní čísla jsou mimo rozsah čísel.</translation>
    </message>
    <message>
        <source>Ritz values of %1, not its eigenvalues</source>
        <translation>Ritzovy hodnoty %1, nikoli vlastní čísla</translation>
    </message>
    <message>
        <source>no polynomial for this run</source>
        <translation>tento běh nemá polynom</translation>
    </message>
    <message>
        <source>above degree %1, only the roots</source>
        <translation>nad stupeň %1 jen kořeny</translation>
    </message>
    <message>
        <source>error along each eigenvector</source>
        <translation>chyba v každém vlastním vektoru</translation>
    </message>
    <message>
        <source>Ritz values, by step</source>
        <translation>Ritzovy hodnoty po krocích</translation>
    </message>
    <message>
        <source>roots, by step</source>
        <translation>kořeny po krocích</translation>
    </message>
    <message>
        <source>root</source>
        <translation>kořen</translation>
    </message>
    <message>
        <source>roots</source>
        <translation>kořeny</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1, krok %2</translation>
    </message>
    <message>
        <source>steepest descent</source>
        <translation>největší spád</translation>
    </message>
    <message>
        <source>Chebyshev</source>
        <translation>Čebyšev</translation>
    </message>
    <message>
        <source>those of A, scaled</source>
        <translation>čísla A, přeškálovaná</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n distinct eigenvalues</source>
        <translation>
            <numerusform>%1 má %n různé vlastní číslo</numerusform>
            <numerusform>%1 má %n různá vlastní čísla</numerusform>
            <numerusform>%1 má %n různých vlastních čísel</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StartMapWords</name>
    <message numerus="yes">
        <source>%1–%n steps</source>
        <translation>
            <numerusform>%1–%n krok</numerusform>
            <numerusform>%1–%n kroky</numerusform>
            <numerusform>%1–%n kroků</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n steps</source>
        <translation>
            <numerusform>%n krok</numerusform>
            <numerusform>%n kroky</numerusform>
            <numerusform>%n kroků</numerusform>
        </translation>
    </message>
    <message>
        <source>does not converge</source>
        <translation>nekonverguje</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>do %1</translation>
    </message>
    <message>
        <source>to other points</source>
        <translation>do jiných bodů</translation>
    </message>
</context>
<context>
    <name>StepMarks</name>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
</context>
<context>
    <name>StepSizeControl</name>
    <message>
        <source>Fixed step size</source>
        <translation>Pevná délka kroku</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>Délka kroku</translation>
    </message>
    <message>
        <source>The method takes the same multiple of the residual at every step.</source>
        <translation>Metoda použije v každém kroku stejný násobek rezidua.</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>Maximise</source>
        <translation>Maximalizujte</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimalizujte</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Řešte</translation>
    </message>
    <message>
        <source>Standard form</source>
        <translation>Standardní tvar</translation>
    </message>
    <message>
        <source>Concave</source>
        <translation>Konkávní</translation>
    </message>
    <message>
        <source>Convex</source>
        <translation>Konvexní</translation>
    </message>
    <message>
        <source>Not concave</source>
        <translation>Není konkávní</translation>
    </message>
    <message>
        <source>Not convex</source>
        <translation>Není konvexní</translation>
    </message>
    <message>
        <source>Not known to be concave</source>
        <translation>Konkávnost není známa</translation>
    </message>
    <message>
        <source>Not known to be convex</source>
        <translation>Konvexita není známa</translation>
    </message>
    <message>
        <source>No point is feasible</source>
        <translation>Žádný bod není přípustný</translation>
    </message>
    <message>
        <source>%1, start is not feasible</source>
        <translation>%1, start není přípustný</translation>
    </message>
    <message>
        <source>%1, start is feasible</source>
        <extracomment>%1 is &quot;Convex&quot;, &quot;Not convex&quot; or the like.</extracomment>
        <translation>%1, start je přípustný</translation>
    </message>
    <message>
        <source>A is zero, so f is linear</source>
        <translation>Matice A je nulová, takže f je lineární</translation>
    </message>
    <message>
        <source>Symmetric, %1</source>
        <translation>Symetrická, %1</translation>
    </message>
    <message>
        <source>Not symmetric; (A + Aᵀ)/2 is %1</source>
        <translation>Nesymetrická; (A + Aᵀ)/2 je %1</translation>
    </message>
    <message>
        <source>For −f: symmetric, %1</source>
        <translation>Pro −f: symetrická, %1</translation>
    </message>
    <message>
        <source>For −f: not symmetric; (A + Aᵀ)/2 is %1</source>
        <translation>Pro −f: nesymetrická; (A + Aᵀ)/2 je %1</translation>
    </message>
    <message>
        <source>Leading minor</source>
        <translation>Hlavní minor</translation>
    </message>
    <message>
        <source>Leading minors</source>
        <translation>Hlavní minory</translation>
    </message>
    <message>
        <source>left − right</source>
        <translation>levá − pravá</translation>
    </message>
    <message>
        <source>The region is not known to be convex</source>
        <translation>Není známo, zda je oblast konvexní</translation>
    </message>
    <message>
        <source>f is not known to be concave</source>
        <translation>Není známo, zda je f konkávní</translation>
    </message>
    <message>
        <source>f is not known to be convex</source>
        <translation>Není známo, zda je f konvexní</translation>
    </message>
    <message>
        <source>f is not concave</source>
        <translation>f není konkávní</translation>
    </message>
    <message>
        <source>f is not convex</source>
        <translation>f není konvexní</translation>
    </message>
    <message>
        <source>%1, the region is not known to be convex</source>
        <extracomment>%1 is &quot;f is not convex&quot; or the like.</extracomment>
        <translation>%1, není známo, zda je oblast konvexní</translation>
    </message>
    <message>
        <source>No feasible point was found</source>
        <translation>Nenašel se přípustný bod</translation>
    </message>
    <message>
        <source>Here %1 is a variable. For a constant with a slider, write “where %1 = %2”.</source>
        <translation>Zde je %1 proměnná. Chcete-li konstantu s posuvníkem, napište „where %1 = %2“.</translation>
    </message>
    <message>
        <source>%1 unknowns</source>
        <translation>neznámých: %1</translation>
    </message>
    <message>
        <source>%1 non-zeros</source>
        <translation>nenulových prvků: %1</translation>
    </message>
    <message>
        <source>Not symmetric</source>
        <translation>Nesymetrická</translation>
    </message>
    <message>
        <source>Symmetric; its definiteness is not established</source>
        <translation>Symetrická; definitnost není zjištěna</translation>
    </message>
    <message>
        <source>Estimates: the true ends may lie further out.</source>
        <translation>Odhady: skutečné kraje mohou ležet dál.</translation>
    </message>
</context>
<context>
    <name>SweepWords</name>
    <message>
        <source>The constant %1</source>
        <translation>Konstanta %1</translation>
    </message>
    <message>
        <source>The condition number κ</source>
        <translation>Číslo podmíněnosti κ</translation>
    </message>
    <message>
        <source>A fixed step size</source>
        <translation>Pevná délka kroku</translation>
    </message>
</context>
<context>
    <name>TableWords</name>
    <message>
        <source>A table of [A | b] has one more column than rows, but this one is %1×%2. With decimal commas, separate the cells with “;”.</source>
        <translation>Tabulka [A | b] má o jeden sloupec více než řádků, ale tato je %1×%2. S desetinnými čárkami oddělujte buňky znakem „;“.</translation>
    </message>
    <message>
        <source>A cell is empty. Write 0 for a zero.</source>
        <translation>Některá buňka je prázdná. Nulu zapište jako 0.</translation>
    </message>
    <message>
        <source>The comma in “%1” could mark decimals or thousands. Write the number with a decimal point, or without the comma.</source>
        <translation>Čárka v „%1“ může být desetinná i oddělovat tisíce. Zapište číslo s desetinnou tečkou, nebo bez čárky.</translation>
    </message>
    <message>
        <source>The brackets in “%1” could mean a negative number. Write it with a minus sign, or without brackets.</source>
        <translation>Závorky v „%1“ mohou znamenat záporné číslo. Zapište je se znaménkem minus, nebo bez závorek.</translation>
    </message>
    <message>
        <source>The table has no rows of numbers. It should hold A, with b as its last column.</source>
        <translation>Tabulka nemá žádné řádky s čísly. Má obsahovat A a v posledním sloupci b.</translation>
    </message>
</context>
<context>
    <name>TargetScene</name>
    <message>
        <source>minimum</source>
        <translation>minimum</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>maximum</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>sedlo</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>nerozhodnuto</translation>
    </message>
    <message>
        <source>%1 rises</source>
        <translation>%1 roste</translation>
    </message>
    <message>
        <source>%1 falls</source>
        <translation>%1 klesá</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>střed</translation>
    </message>
    <message>
        <source>local minimum</source>
        <translation>lokální minimum</translation>
    </message>
    <message>
        <source>local maximum</source>
        <translation>lokální maximum</translation>
    </message>
</context>
<context>
    <name>TextReport</name>
    <message>
        <source>The Hessian of −f</source>
        <translation>Hessova matice funkce −f</translation>
    </message>
    <message>
        <source>The Hessian A</source>
        <translation>Hessova matice A</translation>
    </message>
    <message>
        <source>%1 is symmetric and %2.</source>
        <translation>%1 je symetrická a %2.</translation>
    </message>
    <message>
        <source>%1 is not symmetric; its symmetric part is %2.</source>
        <translation>%1 není symetrická; její symetrická část je %2.</translation>
    </message>
    <message>
        <source>Leading minors: %1</source>
        <translation>Hlavní minory: %1</translation>
    </message>
    <message>
        <source>Eigenvalues: %1</source>
        <translation>Vlastní čísla: %1</translation>
    </message>
    <message>
        <source>Condition number κ: %1</source>
        <translation>Číslo podmíněnosti κ: %1</translation>
    </message>
    <message>
        <source>f is not quadratic.</source>
        <translation>f není kvadratická.</translation>
    </message>
    <message>
        <source>f is concave, but not quadratic.</source>
        <translation>f je konkávní, ale není kvadratická.</translation>
    </message>
    <message>
        <source>f is convex, but not quadratic.</source>
        <translation>f je konvexní, ale není kvadratická.</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Poznámka: %1</translation>
    </message>
    <message>
        <source>%1 is active, with multiplier %2.</source>
        <translation>%1 je aktivní, s multiplikátorem %2.</translation>
    </message>
    <message>
        <source>A is %1 × %1, with %2 non-zeros.</source>
        <translation>A je %1 × %1; nenulových prvků: %2.</translation>
    </message>
    <message>
        <source>A is symmetric; whether it is definite is not established.</source>
        <translation>A je symetrická; zda je definitní, není zjištěno.</translation>
    </message>
    <message>
        <source>A is not symmetric.</source>
        <translation>A není symetrická.</translation>
    </message>
    <message>
        <source>Eigenvalues, estimated: from %1 or less to %2 or more</source>
        <translation>Vlastní čísla, odhadem: od %1 či méně do %2 či více</translation>
    </message>
    <message>
        <source>Eigenvalues: from %1 to %2</source>
        <translation>Vlastní čísla: od %1 do %2</translation>
    </message>
    <message>
        <source>Condition number κ, estimated: %1 or more</source>
        <translation>Číslo podmíněnosti κ, odhadem: %1 či více</translation>
    </message>
</context>
<context>
    <name>TikzWords</name>
    <message>
        <source>From here on, coordinates are those of the axes.</source>
        <translation>Odtud platí souřadnice os.</translation>
    </message>
    <message>
        <source>Paste the tikzpicture into any document that loads tikz and amsmath. Its “scale” sets the size.</source>
        <translation>Prostředí tikzpicture vložte do dokumentu, který načítá tikz a amsmath. Velikost určuje jeho „scale“.</translation>
    </message>
</context>
<context>
    <name>TitleBanner</name>
    <message>
        <source>Title</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Popisek</translation>
    </message>
    <message>
        <source>Place in the lecture</source>
        <translation>Pořadí v přednášce</translation>
    </message>
    <message>
        <source>This problem has a mistake in line %1</source>
        <translation>Tato úloha má chybu na řádku %1</translation>
    </message>
    <message>
        <source>Statement of the problem</source>
        <translation>Zadání úlohy</translation>
    </message>
    <message>
        <source>The problem has changed, so its caption no longer holds.</source>
        <translation>Úloha se změnila, takže její popisek už neplatí.</translation>
    </message>
    <message>
        <source>This problem has not been solved</source>
        <translation>Tato úloha nebyla vyřešena</translation>
    </message>
</context>
<context>
    <name>ViewKind</name>
    <message>
        <source>Curve</source>
        <translation>Graf</translation>
    </message>
    <message>
        <source>Level sets</source>
        <translation>Vrstevnice</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Plocha</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Řez</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergence</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matice</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Mřížka</translation>
    </message>
</context>
<context>
    <name>WebPageWords</name>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Kroky</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Znovu</translation>
    </message>
    <message>
        <source>Back to the start (Home)</source>
        <translation>Zpět na začátek (Home)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zpět</translation>
    </message>
    <message>
        <source>One step back (Left or PageUp)</source>
        <translation>O krok zpět (šipka vlevo nebo PageUp)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>One step on (Right, Space or PageDown)</source>
        <translation>O krok dál (šipka vpravo, mezerník nebo PageDown)</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Přehrát</translation>
    </message>
    <message>
        <source>Step on by itself, or pause (P)</source>
        <translation>Krokovat samočinně, nebo pozastavit (P)</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauza</translation>
    </message>
    <message>
        <source>Steps a second</source>
        <translation>Kroků za sekundu</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Číslo kroku</translation>
    </message>
    <message>
        <source>Problems of this lecture</source>
        <translation>Úlohy této přednášky</translation>
    </message>
    <message>
        <source>Save all as .zigzag</source>
        <translation>Uložit vše jako .zigzag</translation>
    </message>
    <message>
        <source>Right or Space steps, Left goes back, Home and End jump, P plays, R chooses the next run, and D changes the theme.</source>
        <translation>Šipka vpravo nebo mezerník udělá krok, šipka vlevo se vrátí, Home a End skočí na začátek a na konec, P přehrává, R vybere další běh a D změní motiv.</translation>
    </message>
    <message>
        <source>Light or dark</source>
        <translation>Světlý nebo tmavý</translation>
    </message>
    <message>
        <source>The web page would be larger than %1 MB. Choose fewer steps.</source>
        <translation>Webová stránka by byla větší než %1 MB. Zvolte méně kroků.</translation>
    </message>
</context>
<context>
    <name>WebRunWords</name>
    <message>
        <source>%1, step %2: the residual is %3.</source>
        <translation>%1, krok %2: reziduum je %3.</translation>
    </message>
    <message>
        <source>%1, step %2: the point is %3, and the value there is %4.</source>
        <translation>%1, krok %2: bod je %3 a hodnota v něm %4.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Běh</translation>
    </message>
    <message>
        <source>The steps of %1</source>
        <translation>Kroky: %1</translation>
    </message>
</context>
<context>
    <name>WebWords</name>
    <message>
        <source>The view from the non-basic variables</source>
        <translation>Pohled z nebázických proměnných</translation>
    </message>
    <message>
        <source>This page has steps %1 to %2 of %3. Open the problem in Zigzag for the rest.</source>
        <translation>Tato stránka obsahuje kroky %1 až %2 z %3. Zbytek uvidíte, když úlohu otevřete v programu Zigzag.</translation>
    </message>
    <message>
        <source>The problem’s text</source>
        <translation>Text úlohy</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopírovat</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Zkopírováno</translation>
    </message>
    <message>
        <source>Save as .zigzag</source>
        <translation>Uložit jako .zigzag</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabulka</translation>
    </message>
</context>
<context>
    <name>WholeFile</name>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>Soubor %1 nelze zapsat: %2</translation>
    </message>
</context>
<context>
    <name>WordCompleter</name>
    <message>
        <source>Completions</source>
        <translation>Návrhy dokončení</translation>
    </message>
</context>
<context>
    <name>Working</name>
    <message>
        <source>Weight of the last direction</source>
        <translation>Váha předchozího směru</translation>
    </message>
    <message>
        <source>Gram–Schmidt</source>
        <translation>Gramův–Schmidtův proces</translation>
    </message>
    <message>
        <source>Preconditioning</source>
        <translation>Předpodmínění</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Směr</translation>
    </message>
    <message>
        <source>Step length</source>
        <translation>Délka kroku</translation>
    </message>
    <message>
        <source>Fixed step length</source>
        <translation>Pevná délka kroku</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Hledání na přímce</translation>
    </message>
    <message>
        <source>Reduced gradient</source>
        <translation>Redukovaný gradient</translation>
    </message>
    <message>
        <source>Reduced gradient, basis %1</source>
        <translation>Redukovaný gradient, báze %1</translation>
    </message>
    <message>
        <source>Ratio test</source>
        <translation>Podílový test</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Nový bod</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Reziduum</translation>
    </message>
    <message>
        <source>Test: stop</source>
        <translation>Test: konec</translation>
    </message>
    <message>
        <source>Test: go on</source>
        <translation>Test: pokračujeme</translation>
    </message>
    <message>
        <source>Test in the new basis: go on</source>
        <translation>Test v nové bázi: pokračujeme</translation>
    </message>
    <message>
        <source>Basis change</source>
        <translation>Změna báze</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Výsledek</translation>
    </message>
    <message>
        <source>Active constraints and multipliers</source>
        <translation>Aktivní omezení a multiplikátory</translation>
    </message>
    <message>
        <source>The method restarts, and forgets the last direction.</source>
        <translation>Metoda se restartuje a zapomíná předchozí směr.</translation>
    </message>
    <message>
        <source>A new sweep through the directions begins.</source>
        <translation>Začíná nový průchod všemi směry.</translation>
    </message>
    <message>
        <source>The bound holds %1 at zero.</source>
        <translation>Nezápornost drží %1 na nule.</translation>
    </message>
    <message>
        <source>McCormick’s rule: %1 for a variable that falls towards zero.</source>
        <translation>McCormickovo pravidlo: %1 pro proměnnou, která klesá k nule.</translation>
    </message>
    <message>
        <source>Only %1 moves, as its change is the largest.</source>
        <translation>Mění se jen %1, protože její změna je největší.</translation>
    </message>
    <message>
        <source>Bland’s rule: only %1 moves.</source>
        <translation>Blandovo pravidlo: mění se jen %1.</translation>
    </message>
    <message>
        <source>%1 falls all the way to the wall.</source>
        <translation>%1 klesá až ke stěně.</translation>
    </message>
    <message>
        <source>%1 is zero already, so the step has length zero.</source>
        <translation>%1 už je nulová, takže krok má nulovou délku.</translation>
    </message>
    <message>
        <source>%1 reaches zero but is not basic, so the basis stays.</source>
        <translation>%1 klesne na nulu, ale není bazická, takže báze zůstává.</translation>
    </message>
    <message>
        <source>%1 is zero and leaves; %2 enters.</source>
        <translation>%1 je nulová a vystupuje z báze; %2 vstupuje.</translation>
    </message>
    <message>
        <source>The variables with most room become basic.</source>
        <translation>Bazickými se stávají proměnné nejvzdálenější od nuly.</translation>
    </message>
    <message>
        <source>But a feasible direction still leads downhill.</source>
        <translation>Stále však existuje přípustný spádový směr.</translation>
    </message>
    <message>
        <source>stop if %1</source>
        <translation>konec, pokud %1</translation>
    </message>
    <message>
        <source>%1 from %2, within the bounds</source>
        <translation>%1 podle %2, v rámci mezí</translation>
    </message>
    <message>
        <source>exchange a basic variable that blocked</source>
        <translation>vyměň bazickou proměnnou, která blokuje</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Podél přímky</translation>
    </message>
    <message>
        <source>The step taken; drag to try another %1</source>
        <translation>Provedený krok; tažením změníte %1</translation>
    </message>
    <message>
        <source>Trying another %1</source>
        <translation>Jiná hodnota %1</translation>
    </message>
    <message>
        <source>The line touches the level set.</source>
        <translation>Přímka se dotýká vrstevnice.</translation>
    </message>
    <message>
        <source>The line crosses the level set.</source>
        <translation>Přímka protíná vrstevnici.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funkce</translation>
    </message>
    <message>
        <source>Gradient and Hessian</source>
        <translation>Gradient a Hessova matice</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Symetrie</translation>
    </message>
    <message>
        <source>Leading minors</source>
        <translation>Hlavní minory</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Vlastní čísla</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Závěr</translation>
    </message>
    <message>
        <source>Standard form</source>
        <translation>Standardní tvar</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Počáteční báze</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Počáteční bod</translation>
    </message>
    <message>
        <source>To maximise %1, the method minimises %2.</source>
        <translation>Místo maximalizace %1 metoda minimalizuje %2.</translation>
    </message>
    <message>
        <source>The matrix as typed is not symmetric. This is its symmetric part, which gives the same function.</source>
        <translation>Zadaná matice není symetrická. Toto je její symetrická část, která dává stejnou funkci.</translation>
    </message>
    <message>
        <source>%2 is symmetric and positive definite, so %1 has one minimum and the method applies.</source>
        <translation>%2 je symetrická a pozitivně definitní, takže %1 má jediné minimum a metodu lze použít.</translation>
    </message>
    <message>
        <source>%2 is not symmetric positive definite, so the method may fail to minimise %1.</source>
        <translation>%2 není symetrická pozitivně definitní, takže metoda nemusí najít minimum %1.</translation>
    </message>
    <message>
        <source>%1 is convex, so a point where its gradient is zero is a minimum.</source>
        <translation>%1 je konvexní, takže bod s nulovým gradientem je minimum.</translation>
    </message>
    <message>
        <source>%1 is not known to be convex, so the method may stop at a local minimum or a saddle.</source>
        <translation>Není známo, zda je %1 konvexní, takže metoda může skončit v lokálním minimu nebo v sedlovém bodě.</translation>
    </message>
    <message>
        <source>The normal to the level set</source>
        <translation>Normála k vrstevnici</translation>
    </message>
    <message>
        <source>An exact step ends on a tangent</source>
        <translation>Přesný krok končí v bodě dotyku</translation>
    </message>
    <message>
        <source>Perpendicular residuals</source>
        <translation>Ortogonální rezidua</translation>
    </message>
    <message>
        <source>Conjugate directions</source>
        <translation>Sdružené směry</translation>
    </message>
    <message>
        <source>The weight, from conjugacy</source>
        <translation>Váha z podmínky sdruženosti</translation>
    </message>
    <message>
        <source>Expanding subspace</source>
        <translation>Rostoucí podprostor</translation>
    </message>
    <message>
        <source>Steps needed</source>
        <translation>Potřebný počet kroků</translation>
    </message>
    <message>
        <source>Bound on the error</source>
        <translation>Odhad chyby</translation>
    </message>
    <message>
        <source>%1 falls at each step</source>
        <translation>%1 v každém kroku klesá</translation>
    </message>
    <message>
        <source>%1 rises at each step</source>
        <translation>%1 v každém kroku roste</translation>
    </message>
    <message>
        <source>Every point is feasible</source>
        <translation>Všechny body jsou přípustné</translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation>Dosavadní náročnost</translation>
    </message>
    <message>
        <source>%1 is zero off the diagonal.</source>
        <translation>%1 je mimo diagonálu nula.</translation>
    </message>
    <message>
        <source>%1 is not zero off the diagonal.</source>
        <translation>%1 není mimo diagonálu nula.</translation>
    </message>
    <message>
        <source>So %1 minimises %2 on %3.</source>
        <translation>Tedy %1 minimalizuje %2 na %3.</translation>
    </message>
    <message>
        <source>Yet %1 does not minimise %2 on %3.</source>
        <translation>Přesto %1 neminimalizuje %2 na %3.</translation>
    </message>
    <message>
        <source>Distinct eigenvalues: %1. At most %2 steps are needed.</source>
        <translation>Různých vlastních čísel: %1. Stačí nejvýše %2 kroků.</translation>
    </message>
    <message>
        <source>Variables: %1. At most %2 steps are needed.</source>
        <translation>Proměnných: %1. Stačí nejvýše %2 kroků.</translation>
    </message>
    <message>
        <source>Steps so far: %1.</source>
        <translation>Dosud provedeno kroků: %1.</translation>
    </message>
    <message>
        <source>Solved at %1.</source>
        <translation>Vyřešeno při %1.</translation>
    </message>
    <message>
        <source>Not solved at %1.</source>
        <translation>Nevyřešeno při %1.</translation>
    </message>
    <message>
        <source>%1 is not a norm, so there is no bound.</source>
        <translation>%1 není norma, takže odhad neexistuje.</translation>
    </message>
    <message>
        <source>The residual need not shrink: %1, but %2.</source>
        <translation>Reziduum nemusí klesat: %1, ale %2.</translation>
    </message>
    <message>
        <source>A wall came before the tangent.</source>
        <translation>Stěna přišla dříve než bod dotyku.</translation>
    </message>
    <message>
        <source>Products with %1: %2, each of about %3 operations.</source>
        <translation>Násobení maticí %1: %2; operací na každé asi %3.</translation>
    </message>
    <message>
        <source>Gradients evaluated: %1.</source>
        <translation>Vypočtených gradientů: %1.</translation>
    </message>
    <message>
        <source>Beside the matrix, only %1 are stored.</source>
        <translation>Kromě matice se ukládají jen %1.</translation>
    </message>
    <message>
        <source>This fails because %1 is not symmetric.</source>
        <translation>Neplatí, protože %1 není symetrická.</translation>
    </message>
    <message>
        <source>This fails because %1 is not positive definite.</source>
        <translation>Neplatí, protože %1 není pozitivně definitní.</translation>
    </message>
    <message>
        <source>This fails because the step length is fixed, not exact.</source>
        <translation>Neplatí, protože délka kroku je pevná, ne přesná.</translation>
    </message>
    <message>
        <source>This holds in exact arithmetic, but rounding has spoilt it.</source>
        <translation>V přesné aritmetice to platí, ale zaokrouhlování to pokazilo.</translation>
    </message>
    <message>
        <source>%1 is convex, so a KKT point minimises it.</source>
        <translation>%1 je konvexní, takže v KKT bodě nabývá minima.</translation>
    </message>
    <message>
        <source>%1 is not convex, so a KKT point need not minimise it.</source>
        <translation>%1 není konvexní, takže v KKT bodě nemusí nabývat minima.</translation>
    </message>
    <message>
        <source>The rule looks at %1 steps together, and there are fewer so far.</source>
        <translation>Kritérium hodnotí několik kroků najednou (%1) a tolik jich zatím není.</translation>
    </message>
    <message>
        <source>Direction: only %1 moves</source>
        <translation>Směr: mění se jen %1</translation>
    </message>
    <message>
        <source>The slope along this axis is zero, so the point stays.</source>
        <translation>Sklon podél této osy je nulový, takže bod zůstává na místě.</translation>
    </message>
    <message>
        <source>One equation at a time</source>
        <translation>Po jedné rovnici</translation>
    </message>
    <message>
        <source>The step solves row %1 of %2 for %3, as Gauss–Seidel does.</source>
        <translation>Krok vyřeší řádek %1 soustavy %2 pro %3, stejně jako Gaussova–Seidelova metoda.</translation>
    </message>
    <message>
        <source>No variable with a sign condition falls, so %1.</source>
        <translation>Žádná proměnná s podmínkou nezápornosti neklesá, takže %1.</translation>
    </message>
    <message>
        <source>These do not decide what kind of point this is.</source>
        <translation>Ta o druhu tohoto bodu nerozhodují.</translation>
    </message>
    <message>
        <source>%1 curves upwards in every direction.</source>
        <translation>%1 se ve všech směrech prohýbá nahoru.</translation>
    </message>
    <message>
        <source>%1 curves downwards, and nowhere upwards.</source>
        <translation>%1 se prohýbá dolů a v žádném směru nahoru.</translation>
    </message>
    <message>
        <source>%1 curves downwards along %2, and rises in another feasible direction.</source>
        <translation>%1 se ve směru %2 prohýbá dolů a v jiném přípustném směru roste.</translation>
    </message>
    <message>
        <source>%1 curves downwards along %2, and upwards in another direction.</source>
        <translation>%1 se ve směru %2 prohýbá dolů a v jiném směru nahoru.</translation>
    </message>
    <message>
        <source>Second-order test</source>
        <translation>Test druhého řádu</translation>
    </message>
    <message>
        <source>The active constraints leave no direction to test.</source>
        <translation>Aktivní omezení nenechávají žádný směr k ověření.</translation>
    </message>
    <message>
        <source>Along the active constraints, %1.</source>
        <translation>Podél aktivních omezení je %1.</translation>
    </message>
    <message>
        <source>Its eigenvalues are %1.</source>
        <translation>Její vlastní čísla jsou %1.</translation>
    </message>
    <message>
        <source>%1 has risen. That is no mistake: what falls is %2, here by %3.</source>
        <translation>%1 vzrostla. Není to chyba: klesá %2, zde o %3.</translation>
    </message>
    <message>
        <source>This fails because each point is rounded.</source>
        <translation>Neplatí to, protože se každý bod zaokrouhluje.</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <source>Hessian</source>
        <translation>Hessova matice</translation>
    </message>
    <message>
        <source>The point has hardly moved, so the rule says nothing.</source>
        <translation>Bod se téměř nepohnul, takže kritérium nic neříká.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>V počátečním bodě</translation>
    </message>
    <message>
        <source>Rounded, %1.</source>
        <translation>Po zaokrouhlení %1.</translation>
    </message>
    <message>
        <source>Direction, entry by entry</source>
        <translation>Směr, po složkách</translation>
    </message>
    <message>
        <source>Each variable has a step size of its own</source>
        <translation>Každá proměnná má vlastní délku kroku</translation>
    </message>
    <message>
        <source>It only shrinks, and most where the slopes have been steep.</source>
        <translation>Ta se jen zmenšuje, a nejvíc tam, kde byly sklony strmé.</translation>
    </message>
    <message>
        <source>It is least where the slopes have been steep of late.</source>
        <translation>Nejmenší je tam, kde byly sklony v poslední době strmé.</translation>
    </message>
    <message>
        <source>The step does not grow with the gradient</source>
        <translation>Krok s gradientem neroste</translation>
    </message>
    <message>
        <source>The trials of the line search</source>
        <translation>Pokusy hledání na přímce</translation>
    </message>
    <message>
        <source>Values of %1 evaluated: %2.</source>
        <translation>Vypočtených hodnot %1: %2.</translation>
    </message>
    <message>
        <source>Hessians evaluated: %1, each with a system to solve.</source>
        <translation>Vypočtených Hessových matic: %1, ke každé jedna soustava.</translation>
    </message>
    <message>
        <source>This fails because the line search is not exact.</source>
        <translation>Neplatí to, protože hledání na přímce není přesné.</translation>
    </message>
    <message>
        <source>Correct digits double</source>
        <translation>Počet správných číslic se zdvojnásobuje</translation>
    </message>
    <message>
        <source>%1, digits: %2</source>
        <translation>%1, číslic: %2</translation>
    </message>
    <message>
        <source>The error is about the square of the one before.</source>
        <translation>Chyba je zhruba druhou mocninou té předchozí.</translation>
    </message>
    <message>
        <source>The last steps have each multiplied the error by about %1.</source>
        <translation>Každý z posledních kroků násobil chybu zhruba číslem %1.</translation>
    </message>
    <message>
        <source>%1, where %2 is undefined</source>
        <translation>%1, kde %2 není definována</translation>
    </message>
    <message>
        <source>Direction, from the tangents</source>
        <translation>Směr, z tečen</translation>
    </message>
    <message>
        <source>The step intersects the tangents</source>
        <translation>Krok protíná tečny</translation>
    </message>
    <message>
        <source>They have no point in common, so the step makes these misses least.</source>
        <translation>Nemají společný bod, a tak krok tyto odchylky minimalizuje.</translation>
    </message>
    <message>
        <source>The damping stops the step short of them.</source>
        <translation>Tlumení zastaví krok před nimi.</translation>
    </message>
    <message>
        <source>A sum of squares</source>
        <translation>Součet čtverců</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobiho matice</translation>
    </message>
    <message>
        <source>solve %1</source>
        <translation>vyřeš %1</translation>
    </message>
    <message>
        <source>They do so under full, undamped steps, close to a point where every term is zero.</source>
        <translation>Platí to pro plné netlumené kroky, blízko bodu, kde jsou všechny členy nulové.</translation>
    </message>
    <message>
        <source>Inner points</source>
        <translation>Vnitřní body</translation>
    </message>
    <message>
        <source>The better one is %1.</source>
        <translation>Lepší je %1.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Interval</translation>
    </message>
    <message>
        <source>An interval, by steps of 1, 2, 4, …</source>
        <translation>Interval, kroky délky 1, 2, 4, …</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Srovnání</translation>
    </message>
    <message>
        <source>The part beyond %1 is cut off</source>
        <translation>Část za %1 se odřízne</translation>
    </message>
    <message>
        <source>if %1: %2, else %3</source>
        <translation>pokud %1: %2, jinak %3</translation>
    </message>
    <message>
        <source>Each step keeps the same share</source>
        <translation>Každý krok ponechá stejný díl</translation>
    </message>
    <message>
        <source>The interval holds an optimum</source>
        <translation>Interval obsahuje optimum</translation>
    </message>
    <message>
        <source>%1 is no worse than either end.</source>
        <translation>%1 není horší než žádný z konců.</translation>
    </message>
    <message>
        <source>An end is better than %1, so the optimum may lie beyond it.</source>
        <translation>Jeden konec je lepší než %1, takže optimum může ležet za ním.</translation>
    </message>
    <message>
        <source>Momentum</source>
        <translation>Setrvačnost</translation>
    </message>
    <message>
        <source>The rate goes with %1, not with %2</source>
        <translation>Kvocient se řídí %1, ne %2</translation>
    </message>
    <message>
        <source>The Hessian at the start is not symmetric positive definite, so no rate is promised.</source>
        <translation>Hessova matice na počátku není symetrická pozitivně definitní, takže žádný kvocient není zaručen.</translation>
    </message>
    <message>
        <source>Without momentum, at best %1.</source>
        <translation>Bez setrvačnosti nejlépe %1.</translation>
    </message>
    <message>
        <source>With the usual %1 and %2, %3.</source>
        <translation>S obvyklými %1 a %2 je to %3.</translation>
    </message>
    <message>
        <source>With those of this run, %1.</source>
        <translation>S hodnotami tohoto běhu %1.</translation>
    </message>
    <message>
        <source>These rates are for a quadratic with the Hessian of the start.</source>
        <translation>Tyto kvocienty platí pro kvadratickou funkci s Hessovou maticí z počátku.</translation>
    </message>
    <message>
        <source>Step size and momentum</source>
        <translation>Délka kroku a setrvačnost</translation>
    </message>
    <message>
        <source>The simplex, best first</source>
        <translation>Simplex, od nejlepšího vrcholu</translation>
    </message>
    <message>
        <source>It beats the second worst vertex, but not the best.</source>
        <translation>Je lepší než druhý nejhorší vrchol, ale ne než nejlepší.</translation>
    </message>
    <message>
        <source>It beats the best vertex, so a longer move is tried.</source>
        <translation>Je lepší než nejlepší vrchol, a tak se zkusí delší tah.</translation>
    </message>
    <message>
        <source>It beats only the worst vertex, so a shorter move is tried.</source>
        <translation>Je lepší jen než nejhorší vrchol, a tak se zkusí kratší tah.</translation>
    </message>
    <message>
        <source>It beats no vertex, so a point inside is tried.</source>
        <translation>Není lepší než žádný vrchol, a tak se zkusí bod uvnitř.</translation>
    </message>
    <message>
        <source>That is no better, so every other vertex moves halfway to the best.</source>
        <translation>To lepší není, a tak se všechny ostatní vrcholy posunou na půl cesty k nejlepšímu.</translation>
    </message>
    <message>
        <source>%1 takes the place of %2.</source>
        <translation>%1 nahradí %2.</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Zrcadlení</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Prodloužení</translation>
    </message>
    <message>
        <source>Outside contraction</source>
        <translation>Vnější zkrácení</translation>
    </message>
    <message>
        <source>Inside contraction</source>
        <translation>Vnitřní zkrácení</translation>
    </message>
    <message>
        <source>Shrinking</source>
        <translation>Smrštění</translation>
    </message>
    <message>
        <source>The worst vertex, mirrored in the others</source>
        <translation>Nejhorší vrchol, zrcadlený podle ostatních</translation>
    </message>
    <message>
        <source>if %1 is best, expand; if worst, contract</source>
        <translation>je-li %1 nejlepší, prodluž; je-li nejhorší, zkrať</translation>
    </message>
    <message>
        <source>replace %1, or else shrink</source>
        <translation>nahraď %1, nebo smršti</translation>
    </message>
    <message>
        <source>The best vertex is never lost</source>
        <translation>Nejlepší vrchol se nikdy neztratí</translation>
    </message>
    <message>
        <source>Each move has its factor on the volume</source>
        <translation>Každý tah násobí objem svým činitelem</translation>
    </message>
    <message>
        <source>Newton’s direction</source>
        <translation>Newtonův směr</translation>
    </message>
    <message>
        <source>It is not positive definite. With %1, %2 is.</source>
        <translation>Není pozitivně definitní. Pro %1 už %2 je.</translation>
    </message>
    <message>
        <source>The step leads to the centre of the model</source>
        <translation>Krok vede do středu modelu</translation>
    </message>
    <message>
        <source>%1 is not positive definite, so the model has %2 in its place.</source>
        <translation>%1 není pozitivně definitní, a tak má model místo ní %2.</translation>
    </message>
    <message>
        <source>%1 is positive definite, so that is its minimum.</source>
        <translation>%1 je pozitivně definitní, takže je to jeho minimum.</translation>
    </message>
    <message>
        <source>%1 is not positive definite, so that is a saddle or a maximum.</source>
        <translation>%1 není pozitivně definitní, takže je to sedlo nebo maximum.</translation>
    </message>
    <message>
        <source>A quadratic is its own model, so one step is enough.</source>
        <translation>Kvadratická funkce je svým vlastním modelem, takže stačí jeden krok.</translation>
    </message>
    <message>
        <source>They do so under full steps, close to a point where the Hessian is invertible.</source>
        <translation>Platí to pro plné kroky, blízko bodu s regulární Hessovou maticí.</translation>
    </message>
    <message>
        <source>The secant equation</source>
        <translation>Rovnice sečny</translation>
    </message>
    <message>
        <source>This fails because the update was skipped.</source>
        <translation>Neplatí to, protože se oprava vynechala.</translation>
    </message>
    <message>
        <source>Downhill directions</source>
        <translation>Spádové směry</translation>
    </message>
    <message>
        <source>%1 is positive definite, so every direction leads downhill.</source>
        <translation>%1 je pozitivně definitní, takže každý směr vede z kopce.</translation>
    </message>
    <message>
        <source>%1 is not positive definite, so a direction may lead uphill.</source>
        <translation>%1 není pozitivně definitní, takže směr může vést do kopce.</translation>
    </message>
    <message>
        <source>This fails because an update was skipped or undone.</source>
        <translation>Neplatí to, protože se některá oprava vynechala nebo zrušila.</translation>
    </message>
    <message>
        <source>The points of conjugate gradients</source>
        <translation>Body sdružených gradientů</translation>
    </message>
    <message>
        <source>With %3 as the preconditioner, they reach %1, and here %2.</source>
        <translation>S předpodmíněním %3 dojdou do %1 a zde je %2.</translation>
    </message>
    <message>
        <source>They reach %1, and here %2.</source>
        <translation>Dojdou do %1 a zde je %2.</translation>
    </message>
    <message>
        <source>%1 after %2 steps</source>
        <translation>%1 po %2 krocích</translation>
    </message>
    <message>
        <source>The run has ended before it has seen every direction.</source>
        <translation>Běh skončil dřív, než poznal všechny směry.</translation>
    </message>
    <message>
        <source>%1 would not lead downhill, so the method starts again with %2.</source>
        <translation>%1 by nevedl z kopce, a tak metoda začíná znovu s %2.</translation>
    </message>
    <message>
        <source>Update of the inverse Hessian</source>
        <translation>Oprava inverze Hessovy matice</translation>
    </message>
    <message>
        <source>%1 is too small, so the update is skipped: %2.</source>
        <translation>%1 je příliš málo, a tak se oprava vynechá: %2.</translation>
    </message>
    <message>
        <source>First estimate of the inverse Hessian</source>
        <translation>První odhad inverze Hessovy matice</translation>
    </message>
    <message>
        <source>Diagonal dominance</source>
        <translation>Diagonální dominance</translation>
    </message>
    <message>
        <source>Not every row is strictly dominant, so this test promises nothing.</source>
        <translation>Ne každý řádek je ostře dominantní, takže tento test nic nezaručuje.</translation>
    </message>
    <message>
        <source>Every row is strictly dominant, which is enough for %1.</source>
        <translation>Každý řádek je ostře dominantní, což stačí pro %1.</translation>
    </message>
    <message>
        <source>Every row is strictly dominant, so the method converges.</source>
        <translation>Každý řádek je ostře dominantní, takže metoda konverguje.</translation>
    </message>
    <message>
        <source>The iteration matrix, with %1</source>
        <translation>Iterační matice, kde %1</translation>
    </message>
    <message>
        <source>So it converges from every start, and this is its rate.</source>
        <translation>Konverguje tedy z každého bodu a toto je její kvocient.</translation>
    </message>
    <message>
        <source>So from almost every start it does not converge.</source>
        <translation>Téměř z žádného bodu tedy nekonverguje.</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Relaxace</translation>
    </message>
    <message>
        <source>Jacobi’s iteration has %1.</source>
        <translation>Jacobiho iterace má %1.</translation>
    </message>
    <message>
        <source>%1, as Young’s formula needs a symmetric positive definite %2 on which Jacobi converges.</source>
        <translation>%1, protože Youngův vzorec potřebuje symetrickou pozitivně definitní %2, pro kterou Jacobiho metoda konverguje.</translation>
    </message>
    <message>
        <source>The spectral radius is least at %1.</source>
        <translation>Spektrální poloměr je nejmenší pro %1.</translation>
    </message>
    <message>
        <source>Each equation, solved for its variable</source>
        <translation>Z každé rovnice její proměnná</translation>
    </message>
    <message>
        <source>The first equation gives %1</source>
        <translation>První rovnice dává %1</translation>
    </message>
    <message>
        <source>The others, from the newest values</source>
        <translation>Ostatní, z nejnovějších hodnot</translation>
    </message>
    <message>
        <source>The others, from the old values too</source>
        <translation>Ostatní, také ze starých hodnot</translation>
    </message>
    <message>
        <source>for every %1 at once:</source>
        <translation>pro všechna %1 naráz:</translation>
    </message>
    <message>
        <source>for %2 in turn:</source>
        <translation>pro %2 po řadě:</translation>
    </message>
    <message>
        <source>Dogleg</source>
        <translation>Lomená cesta</translation>
    </message>
    <message>
        <source>Newton’s step lies within the radius.</source>
        <translation>Newtonův krok se vejde do poloměru.</translation>
    </message>
    <message>
        <source>The step ends where the line from %1 to %2 reaches the radius.</source>
        <translation>Krok končí tam, kde úsečka z %1 do %2 dosáhne poloměru.</translation>
    </message>
    <message>
        <source>Already %1, the best step straight downhill, reaches the radius.</source>
        <translation>Poloměru dosáhne už %1, nejlepší krok přímo z kopce.</translation>
    </message>
    <message>
        <source>%3 is not positive definite, so the step is %1, the best one straight downhill.</source>
        <translation>%3 není pozitivně definitní, a tak je krokem %1, nejlepší přímo z kopce.</translation>
    </message>
    <message>
        <source>Predicted: %1</source>
        <translation>Předpověď: %1</translation>
    </message>
    <message>
        <source>%1 has no value there, so the ratio counts as −∞.</source>
        <translation>%1 tam nemá hodnotu, a tak se poměr bere jako −∞.</translation>
    </message>
    <message>
        <source>Actual: %1</source>
        <translation>Skutečnost: %1</translation>
    </message>
    <message>
        <source>%1, so the step is taken.</source>
        <translation>%1, takže se krok provede.</translation>
    </message>
    <message>
        <source>%1, so the step is rejected.</source>
        <translation>%1, takže se krok zamítne.</translation>
    </message>
    <message>
        <source>Next radius</source>
        <translation>Další poloměr</translation>
    </message>
    <message>
        <source>Predicted and actual fall</source>
        <translation>Předpovězený a skutečný pokles</translation>
    </message>
    <message>
        <source>follow the dogleg to %1</source>
        <translation>jdi lomenou cestou, dokud %1</translation>
    </message>
    <message>
        <source>if %1: %2</source>
        <translation>pokud %1: %2</translation>
    </message>
    <message>
        <source>A quadratic is its own model, so the ratio is always 1.</source>
        <translation>Kvadratická funkce je svým vlastním modelem, takže poměr je vždy 1.</translation>
    </message>
    <message>
        <source>They do so once Newton’s step lies within the radius, close to a minimum.</source>
        <translation>Platí to blízko minima, jakmile se Newtonův krok vejde do poloměru.</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>Pokus %1 z %2</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Rovnice</translation>
    </message>
    <message>
        <source>They hold where %1 is zero.</source>
        <translation>Platí tam, kde je %1 nula.</translation>
    </message>
    <message>
        <source>The method may come to rest where %1 is not zero, which is no solution.</source>
        <translation>Metoda může ustat v bodě, kde %1 není nula, a ten řešením není.</translation>
    </message>
    <message>
        <source>shrink %1 until %2</source>
        <translation>zkracuj %1, až bude %2</translation>
    </message>
    <message>
        <source>double or bisect %1 until %2 and %3</source>
        <translation>zdvojuj nebo pul %1, až bude %2 a %3</translation>
    </message>
    <message>
        <source>%1 is too long: the function is undefined there.</source>
        <translation>%1 je příliš dlouhý: funkce tam není definována.</translation>
    </message>
    <message>
        <source>%1 is too long: Armijo’s test fails.</source>
        <translation>%1 je příliš dlouhý: Armijův test selže.</translation>
    </message>
    <message>
        <source>%1 is too short: the slope is still steep.</source>
        <translation>%1 je příliš krátký: sklon je stále strmý.</translation>
    </message>
    <message>
        <source>%1 is too long: the slope is steep the other way.</source>
        <translation>%1 je příliš dlouhý: sklon je strmý na druhou stranu.</translation>
    </message>
    <message>
        <source>%1 is acceptable.</source>
        <translation>%1 vyhovuje.</translation>
    </message>
    <message>
        <source>The step was cut short before the tangent.</source>
        <translation>Krok byl zkrácen před bodem dotyku.</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Omezení</translation>
    </message>
    <message>
        <source>The direction heads for no wall, so %1.</source>
        <translation>Směr nemíří k žádné stěně, takže %1.</translation>
    </message>
    <message>
        <source>%1 falls all the way, so %2.</source>
        <translation>%1 klesá po celé cestě, takže %2.</translation>
    </message>
    <message>
        <source>Best vertex of the linear model</source>
        <translation>Nejlepší vrchol lineárního modelu</translation>
    </message>
    <message>
        <source>The gap is %1.</source>
        <translation>Mezera je %1.</translation>
    </message>
    <message>
        <source>%1 ← the point of the region with the least %2</source>
        <translation>%1 ← bod oblasti s nejmenším %2</translation>
    </message>
    <message>
        <source>The gap bounds what is left to gain</source>
        <translation>Mezera omezuje, co ještě lze získat</translation>
    </message>
    <message>
        <source>That holds where the problem is convex and has a minimum.</source>
        <translation>To platí, je-li úloha konvexní a má minimum.</translation>
    </message>
    <message>
        <source>The equalities are kept, and have no term.</source>
        <translation>Rovnosti se zachovávají a žádný člen nemají.</translation>
    </message>
    <message>
        <source>%1, without the max for an equality</source>
        <translation>%1, u rovnosti bez max</translation>
    </message>
    <message>
        <source>Next weight</source>
        <translation>Další váha</translation>
    </message>
    <message>
        <source>The violation went from %1 to %2, above a quarter, so %3.</source>
        <translation>Porušení se změnilo z %1 na %2, více než čtvrtinu, takže %3.</translation>
    </message>
    <message>
        <source>The violation went from %1 to %2, a quarter at most, so %3.</source>
        <translation>Porušení se změnilo z %1 na %2, nejvýše čtvrtinu, takže %3.</translation>
    </message>
    <message>
        <source>The weight bounds what is left to gain</source>
        <translation>Váha omezuje, co ještě lze získat</translation>
    </message>
    <message>
        <source>The minimisers come from outside</source>
        <translation>Body minima přicházejí zvenčí</translation>
    </message>
    <message>
        <source>%1 is the number of inequalities.</source>
        <translation>%1 je počet nerovností.</translation>
    </message>
    <message>
        <source>The violation falls, while the weight may stay</source>
        <translation>Porušení klesá, a váha přitom může zůstat</translation>
    </message>
    <message>
        <source>The violation falls only as the weight grows</source>
        <translation>Porušení klesá jen s rostoucí vahou</translation>
    </message>
    <message>
        <source>%1 left a violation of %2.</source>
        <translation>Při %1 zůstalo porušení %2.</translation>
    </message>
    <message>
        <source>The function of this step</source>
        <translation>Funkce tohoto kroku</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Váha</translation>
    </message>
    <message>
        <source>With a smaller weight there was no minimiser.</source>
        <translation>Při menší váze minimum neexistovalo.</translation>
    </message>
    <message>
        <source>Its minimiser</source>
        <translation>Její bod minima</translation>
    </message>
    <message>
        <source>Multipliers</source>
        <translation>Multiplikátory</translation>
    </message>
    <message>
        <source>if the violation is still above a quarter: %1</source>
        <translation>je-li porušení stále nad čtvrtinou: %1</translation>
    </message>
    <message>
        <source>From %1 down to %2, %3 fell too little.</source>
        <translation>Od %1 až po %2 klesla %3 příliš málo.</translation>
    </message>
    <message>
        <source>%1 falls by %2, so %3.</source>
        <translation>%1 klesne o %2, takže %3.</translation>
    </message>
    <message>
        <source>Step out, and project</source>
        <translation>Krok ven a projekce</translation>
    </message>
    <message>
        <source>That point is feasible, so %1.</source>
        <translation>Tento bod je přípustný, takže %1.</translation>
    </message>
    <message>
        <source>The nearest feasible point is %1.</source>
        <translation>Nejbližší přípustný bod je %1.</translation>
    </message>
    <message>
        <source>halve %1 from 1 until %2 falls by %3</source>
        <translation>půl %1 od 1, dokud %2 neklesne o %3</translation>
    </message>
    <message>
        <source>The projected step leads downhill</source>
        <translation>Promítnutý krok vede dolů</translation>
    </message>
    <message>
        <source>That holds where the region is convex.</source>
        <translation>To platí, je-li oblast konvexní.</translation>
    </message>
    <message>
        <source>No variable with a sign condition reaches zero on the way.</source>
        <translation>Žádná proměnná s podmínkou nezápornosti cestou nedosáhne nuly.</translation>
    </message>
    <message>
        <source>%1 is the first to reach zero, at %2.</source>
        <translation>Nuly dosáhne první %1, a to při %2.</translation>
    </message>
    <message>
        <source>Search along the curve</source>
        <translation>Hledání na křivce</translation>
    </message>
    <message>
        <source>%1 still falls at %2, but a little further on the way back fails.</source>
        <translation>%1 při %2 stále klesá, ale o kousek dál cesta zpět selže.</translation>
    </message>
    <message>
        <source>%1 still falls at %2, where the search ends.</source>
        <translation>%1 stále klesá při %2, kde hledání končí.</translation>
    </message>
    <message>
        <source>Step along the tangent</source>
        <translation>Krok po tečně</translation>
    </message>
    <message>
        <source>Newton’s way back</source>
        <translation>Newtonova cesta zpět</translation>
    </message>
    <message>
        <source>That is too far for one go, so it is done in stages along the curve.</source>
        <translation>Najednou je to příliš daleko, a tak se postupuje po částech podél křivky.</translation>
    </message>
    <message>
        <source>%1 is close to singular: %2 has the entry %3, above %4 in size. So %5 leaves, and %6 enters.</source>
        <translation>%1 je téměř singulární: %2 má prvek %3, co do velikosti větší než %4. Proto %5 vystupuje a %6 vstupuje.</translation>
    </message>
    <message>
        <source>These are %1, and their Jacobian takes the place of %2.</source>
        <translation>To je soustava %1 a její Jacobiho matice nahrazuje %2.</translation>
    </message>
    <message>
        <source>The run is crawling, so %1 gives way to %2, the projection of the gradient.</source>
        <translation>Běh se vleče, a tak %1 nahradí %2, projekce gradientu.</translation>
    </message>
    <message>
        <source>The constraints give %1.</source>
        <translation>Z omezení plyne %1.</translation>
    </message>
    <message>
        <source>move %1 back to %2</source>
        <translation>vrať %1 na %2</translation>
    </message>
    <message>
        <source>exchange if %1 is close to singular</source>
        <translation>vyměň, je-li %1 téměř singulární</translation>
    </message>
    <message>
        <source>%1 is %2 or, where that is zero, the size of the most negative multiplier.</source>
        <translation>%1 je %2, nebo je-li to nula, velikost nejzápornějšího multiplikátoru.</translation>
    </message>
    <message>
        <source>%1, so by Bland’s rule constraint %2 is dropped.</source>
        <translation>%1, takže se podle Blandova pravidla vypustí omezení %2.</translation>
    </message>
    <message>
        <source>%1, so constraint %2 is dropped.</source>
        <translation>%1, takže se vypustí omezení %2.</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projekce</translation>
    </message>
    <message>
        <source>if %1, drop the most negative %2 from %3</source>
        <translation>je-li %1, vypusť z %3 nejzápornější %2</translation>
    </message>
    <message>
        <source>Minimiser on the working set</source>
        <translation>Minimum na pracovní množině</translation>
    </message>
    <message>
        <source>Constraint %1 blocks the step, and joins %2.</source>
        <translation>Omezení %1 brání kroku a vstupuje do %2.</translation>
    </message>
    <message>
        <source>%1 ← %2 projected on the active walls %3</source>
        <translation>%1 ← projekce %2 na aktivní stěny %3</translation>
    </message>
    <message>
        <source>%1 ← the way to the minimiser on the walls %2</source>
        <translation>%1 ← cesta do minima na stěnách %2</translation>
    </message>
    <message>
        <source>a wall that blocks joins %1</source>
        <translation>stěna, která brání, vstoupí do %1</translation>
    </message>
    <message>
        <source>The step runs along the working set</source>
        <translation>Krok vede podél pracovní množiny</translation>
    </message>
    <message>
        <source>Best feasible direction</source>
        <translation>Nejlepší přípustný směr</translation>
    </message>
    <message>
        <source>No constraint is active. Minimise %1 with %2.</source>
        <translation>Žádné omezení není aktivní. Minimalizujeme %1 při %2.</translation>
    </message>
    <message>
        <source>Minimise %1 with %2, and:</source>
        <translation>Minimalizujeme %1 při %2 a:</translation>
    </message>
    <message>
        <source>%1 ← the feasible direction with the least %2 and %3</source>
        <translation>%1 ← přípustný směr s nejmenším %2 a %3</translation>
    </message>
    <message>
        <source>Either a way down, or a KKT point</source>
        <translation>Buď cesta dolů, nebo KKT bod</translation>
    </message>
    <message>
        <source>%1: by Farkas’s lemma, the KKT conditions hold.</source>
        <translation>%1: podle Farkasova lemmatu KKT podmínky platí.</translation>
    </message>
    <message>
        <source>%1, so a feasible direction leads downhill.</source>
        <translation>%1, takže některý přípustný směr vede dolů.</translation>
    </message>
    <message>
        <source>But the point still breaks a constraint.</source>
        <translation>Bod však stále porušuje omezení.</translation>
    </message>
    <message>
        <source>KKT conditions</source>
        <translation>KKT podmínky</translation>
    </message>
    <message>
        <source>The run has stopped short of a KKT point. A smaller tolerance comes closer.</source>
        <translation>Běh skončil před KKT bodem. S menší tolerancí dojde blíž.</translation>
    </message>
    <message>
        <source>Stationary: %1</source>
        <translation>Stacionarita: %1</translation>
    </message>
    <message>
        <source>Signs: %1, where that of an equality is free</source>
        <translation>Znaménka: %1, u rovnosti je libovolné</translation>
    </message>
    <message>
        <source>Signs: %1</source>
        <translation>Znaménka: %1</translation>
    </message>
    <message>
        <source>Complementary: %1</source>
        <translation>Komplementarita: %1</translation>
    </message>
    <message>
        <source>Nearly feasible: %1</source>
        <translation>Téměř přípustné: %1</translation>
    </message>
    <message>
        <source>Feasible: %1</source>
        <translation>Přípustnost: %1</translation>
    </message>
    <message>
        <source>Along the curve</source>
        <translation>Podél křivky</translation>
    </message>
    <message>
        <source>The curve touches the level set.</source>
        <translation>Křivka se dotýká vrstevnice.</translation>
    </message>
    <message>
        <source>The curve crosses the level set.</source>
        <translation>Křivka protíná vrstevnici.</translation>
    </message>
    <message>
        <source>The region is not known to be convex, so a KKT point need not minimise %1.</source>
        <translation>Není známo, zda je oblast konvexní, takže %1 v KKT bodě nemusí nabývat minima.</translation>
    </message>
    <message>
        <source>%1 and the region are convex, so a KKT point minimises %1.</source>
        <translation>%1 i oblast jsou konvexní, takže %1 v KKT bodě nabývá minima.</translation>
    </message>
    <message>
        <source>Whether %1 is positive definite has not been established.</source>
        <translation>Zda je %1 pozitivně definitní, není zjištěno.</translation>
    </message>
    <message>
        <source>What rounding has done</source>
        <translation>Co způsobilo zaokrouhlování</translation>
    </message>
    <message>
        <source>The recurrence has %1, and the true residual is %2.</source>
        <translation>Rekurence dává %1 a skutečné reziduum je %2.</translation>
    </message>
    <message>
        <source>This cosine is 0 in exact arithmetic. Here it is still tiny.</source>
        <translation>V přesné aritmetice je tento kosinus 0. Zde je zatím nepatrný.</translation>
    </message>
    <message>
        <source>This cosine is 0 in exact arithmetic. Orthogonality is being lost, which costs extra steps.</source>
        <translation>V přesné aritmetice je tento kosinus 0. Ortogonalita se ztrácí, což stojí kroky navíc.</translation>
    </message>
    <message>
        <source>One sweep</source>
        <translation>Jeden průchod</translation>
    </message>
    <message>
        <source>These are Ritz values, which lie within the spectrum.</source>
        <translation>Jsou to Ritzovy hodnoty, které leží uvnitř spektra.</translation>
    </message>
    <message>
        <source>A large system</source>
        <translation>Velká soustava</translation>
    </message>
    <message>
        <source>Entries of %1 that are not zero: %2.</source>
        <translation>Nenulových prvků %1: %2.</translation>
    </message>
    <message>
        <source>Preconditioner</source>
        <translation>Předpodmínění</translation>
    </message>
    <message>
        <source>These are Cholesky’s factors, with %1 kept zero wherever %2 is.</source>
        <translation>Jsou to Choleského faktory, v nichž %1 zůstává nulová všude, kde je nulová %2.</translation>
    </message>
    <message>
        <source>A pivot was not positive, so the factors are those of %1, with %2.</source>
        <translation>Jeden pivot nebyl kladný, proto jde o faktory matice %1, kde %2.</translation>
    </message>
</context>
<context>
    <name>zigzag::BasisChooser</name>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Try every basis</source>
        <translation>Zkusit všechny</translation>
    </message>
    <message>
        <source>About the choice of basis</source>
        <translation>O volbě báze</translation>
    </message>
    <message>
        <source>Swap %1</source>
        <translation>Vyměnit %1</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Bazická</translation>
    </message>
    <message>
        <source>Non-basic</source>
        <translation>Nebazická</translation>
    </message>
    <message>
        <source>The columns of %1 are dependent, so they are no basis.</source>
        <translation>Sloupce %1 jsou závislé, takže netvoří bázi.</translation>
    </message>
    <message>
        <source>With so many variables, type the first basis as “basis: 1, 2, …”.</source>
        <translation>Při tolika proměnných zapište počáteční bázi jako „basis: 1, 2, …“.</translation>
    </message>
    <message>
        <source>There is only one basis.</source>
        <translation>Existuje jen jedna báze.</translation>
    </message>
    <message>
        <source>It is %1. Click one variable of each colour to swap them.</source>
        <translation>Báze je %1. Kliknutím na jednu proměnnou od každé barvy je vyměníte.</translation>
    </message>
    <message>
        <source>Which enters in place of %1?</source>
        <translation>Která vstoupí místo %1?</translation>
    </message>
    <message>
        <source>Which leaves to make room for %1?</source>
        <translation>Která vystoupí, aby mohla vstoupit %1?</translation>
    </message>
    <message>
        <source>Not %1: the basic columns would be dependent.</source>
        <translation>Ne %1: bazické sloupce by byly závislé.</translation>
    </message>
</context>
<context>
    <name>zigzag::BasisPage</name>
    <message>
        <source>At the maximum</source>
        <translation>V maximu</translation>
    </message>
    <message>
        <source>At the minimum</source>
        <translation>V minimu</translation>
    </message>
    <message>
        <source>At a KKT point</source>
        <translation>V KKT bodě</translation>
    </message>
    <message>
        <source>No constraint is active, so the gradient itself is zero.</source>
        <translation>Žádné omezení není aktivní, takže nulový je sám gradient.</translation>
    </message>
    <message>
        <source>%1 is active, %2</source>
        <translation>%1 je aktivní, %2</translation>
    </message>
    <message>
        <source>✓ %1 lies in the cone of their normals: every way that is better leaves the region.</source>
        <translation>✓ %1 leží v kuželu jejich normál: každý zlepšující směr opouští přípustnou množinu.</translation>
    </message>
    <message>
        <source>Ratio test in the picture</source>
        <translation>Podílový test v obrázku</translation>
    </message>
    <message>
        <source>Choice of basis, and multipliers</source>
        <translation>Volba báze a multiplikátory</translation>
    </message>
    <message>
        <source>Bases and active constraints</source>
        <translation>Báze a aktivní omezení</translation>
    </message>
    <message>
        <source>First basis</source>
        <translation>Počáteční báze</translation>
    </message>
    <message>
        <source>View from the non-basic pair</source>
        <translation>Pohled z nebazické dvojice</translation>
    </message>
    <message>
        <source>Bases so far</source>
        <translation>Dosavadní báze</translation>
    </message>
    <message>
        <source>✓ %1 lies in the cone of their normals.</source>
        <translation>✓ %1 leží v kuželu jejich normál.</translation>
    </message>
</context>
<context>
    <name>zigzag::BasisStrip</name>
    <message>
        <source>Basis</source>
        <translation>Báze</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>bazické</translation>
    </message>
    <message>
        <source>non-basic</source>
        <translation>nebazické</translation>
    </message>
    <message>
        <source>%1 entered</source>
        <translation>%1 vstoupila</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 vystoupila</translation>
    </message>
</context>
<context>
    <name>zigzag::BoardPanel</name>
    <message>
        <source>Copy Step as La&amp;TeX</source>
        <translation>Kopírovat krok jako &amp;LaTeX</translation>
    </message>
    <message>
        <source>Blackboard</source>
        <translation>Tabule</translation>
    </message>
    <message>
        <source>Page of the blackboard</source>
        <translation>Stránka tabule</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Výpočet</translation>
    </message>
    <message>
        <source>Line search</source>
        <translation>Přímka</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Věty</translation>
    </message>
    <message>
        <source>A &amp;Line at a Time</source>
        <translation>&amp;Po řádcích</translation>
    </message>
    <message>
        <source>Always Put In &amp;Every Number</source>
        <translation>&amp;Vždy dosazovat všechna čísla</translation>
    </message>
    <message>
        <source>Next &amp;Page</source>
        <translation>&amp;Další stránka</translation>
    </message>
    <message>
        <source>Next &amp;Run</source>
        <translation>Další bě&amp;h</translation>
    </message>
</context>
<context>
    <name>zigzag::ChartChooser</name>
    <message>
        <source>Next M&amp;easure</source>
        <translation>Da&amp;lší míra</translation>
    </message>
    <message>
        <source>&amp;Against Cost</source>
        <translation>Podle ná&amp;kladů</translation>
    </message>
    <message>
        <source>Measure of convergence</source>
        <translation>Míra konvergence</translation>
    </message>
    <message>
        <source>%1 by cost</source>
        <translation>%1 podle nákladů</translation>
    </message>
    <message>
        <source>%1 by step</source>
        <translation>%1 podle kroků</translation>
    </message>
</context>
<context>
    <name>zigzag::ComparePage</name>
    <message>
        <source>Add a run…</source>
        <translation>Přidat běh…</translation>
    </message>
    <message>
        <source>Add a run</source>
        <translation>Přidat běh</translation>
    </message>
    <message>
        <source>Stop on the residual instead</source>
        <translation>Zastavovat podle rezidua</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Srovnání</translation>
    </message>
    <message>
        <source>Short steps can meet the relative-step rule far from the solution.</source>
        <translation>Krátké kroky mohou splnit kritérium relativního kroku daleko od řešení.</translation>
    </message>
    <message>
        <source>Scoreboard</source>
        <translation>Přehled výsledků</translation>
    </message>
</context>
<context>
    <name>zigzag::DocumentFile</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A problem cannot be saved as a table. Choose a name that ends in .zigzag.</source>
        <translation>Úlohu nelze uložit jako tabulku. Zvolte název končící na .zigzag.</translation>
    </message>
</context>
<context>
    <name>zigzag::ExerciseDialog</name>
    <message>
        <source>&amp;Ask first, and hide the answers</source>
        <translation>Nejdřív &amp;hádat a skrýt výsledky</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Nové cvičení</translation>
    </message>
    <message>
        <source>The same method, size and seed give the same exercise on every computer.</source>
        <translation>Stejná metoda, velikost a číslo zadání dají na každém počítači stejné cvičení.</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Vytvořit</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>New &amp;Exercise…</source>
        <translation>Nové &amp;cvičení…</translation>
    </message>
</context>
<context>
    <name>zigzag::FactsPage</name>
    <message>
        <source>Facts</source>
        <translation>Věty</translation>
    </message>
    <message>
        <source>There is no point to check.</source>
        <translation>Není žádný bod k ověření.</translation>
    </message>
    <message>
        <source>Show in the picture: %1</source>
        <translation>Ukázat v obrázku: %1</translation>
    </message>
    <message>
        <source>Show this in the picture</source>
        <translation>Ukázat v obrázku</translation>
    </message>
</context>
<context>
    <name>zigzag::FileCommands</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nový</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otevřít…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Otevřít ne&amp;dávný</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Uložit</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Uložit &amp;jako…</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Neuložené změny</translation>
    </message>
    <message>
        <source>Save the changes to this problem?</source>
        <translation>Uložit změny v této úloze?</translation>
    </message>
    <message>
        <source>Zigzag</source>
        <translation>Zigzag</translation>
    </message>
    <message>
        <source>Open a problem</source>
        <translation>Otevřít úlohu</translation>
    </message>
    <message>
        <source>Save the problem</source>
        <translation>Uložit úlohu</translation>
    </message>
    <message>
        <source>%1[*] – Zigzag</source>
        <translation>%1[*] – Zigzag</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Bez názvu</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>Soubor se změnil</translation>
    </message>
    <message>
        <source>Another program has changed “%1”. Replace its version with the text here?</source>
        <translation>Soubor „%1“ změnil jiný program. Nahradit jeho verzi tímto textem?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Nahradit</translation>
    </message>
    <message>
        <source>Problems (*.zigzag *.txt)</source>
        <translation>Úlohy (*.zigzag *.txt)</translation>
    </message>
    <message>
        <source>Problems (*.zigzag *.txt *.csv *.tsv *.mtx *.mtx.gz);;All files (*)</source>
        <translation>Úlohy (*.zigzag *.txt *.csv *.tsv *.mtx *.mtx.gz);;Všechny soubory (*)</translation>
    </message>
</context>
<context>
    <name>zigzag::FileNotices</name>
    <message>
        <source>“%1” was deleted or moved. Its text is still here.</source>
        <translation>Soubor „%1“ byl smazán nebo přesunut. Jeho text je stále zde.</translation>
    </message>
    <message>
        <source>&amp;Save It Again</source>
        <translation>&amp;Uložit znovu</translation>
    </message>
    <message>
        <source>&amp;Not Now</source>
        <translation>N&amp;yní ne</translation>
    </message>
    <message>
        <source>“%1” has changed on disk, and differs from the text here.</source>
        <translation>Soubor „%1“ se na disku změnil a liší se od tohoto textu.</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>Znov&amp;u načíst</translation>
    </message>
    <message>
        <source>&amp;Keep My Text</source>
        <translation>Ponechat &amp;můj text</translation>
    </message>
    <message>
        <source>Changes to “%1” were left unsaved (%2).</source>
        <translation>Změny v „%1“ zůstaly neuloženy (%2).</translation>
    </message>
    <message>
        <source>A problem was left unsaved (%1).</source>
        <translation>Jedna úloha zůstala neuložena (%1).</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Obnovit</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>Za&amp;hodit</translation>
    </message>
</context>
<context>
    <name>zigzag::Gallery</name>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Examples and lectures</source>
        <translation>Příklady a přednášky</translation>
    </message>
</context>
<context>
    <name>zigzag::GridChooser</name>
    <message>
        <source>Shown on the grid</source>
        <translation>Zobrazeno na mřížce</translation>
    </message>
    <message>
        <source>Next Layer</source>
        <translation>Další vrstva</translation>
    </message>
    <message>
        <source>Previous Layer</source>
        <translation>Předchozí vrstva</translation>
    </message>
    <message>
        <source>Layer of the cube</source>
        <translation>Vrstva krychle</translation>
    </message>
    <message>
        <source>Iterate</source>
        <translation>Iterace</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Chyba</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Reziduum</translation>
    </message>
    <message>
        <source>Iterate, Error or Residual</source>
        <translation>Iterace, chyba nebo reziduum</translation>
    </message>
</context>
<context>
    <name>zigzag::HandleLayer</name>
    <message>
        <source>&amp;Add a Wall Here</source>
        <translation>&amp;Přidat sem stěnu</translation>
    </message>
    <message>
        <source>&amp;Remove This Wall</source>
        <translation>&amp;Odebrat tuto stěnu</translation>
    </message>
</context>
<context>
    <name>zigzag::IterateTable</name>
    <message>
        <source>Table of iterates</source>
        <translation>Tabulka iterací</translation>
    </message>
    <message>
        <source>&amp;Copy in Full Precision</source>
        <translation>&amp;Kopírovat v plné přesnosti</translation>
    </message>
    <message>
        <source>Copy as &amp;Shown</source>
        <translation>Kopírovat, jak je &amp;zobrazeno</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Vybrat &amp;vše</translation>
    </message>
    <message>
        <source>That is too much to copy. Select fewer rows.</source>
        <translation>To je na kopírování příliš. Vyberte méně řádků.</translation>
    </message>
</context>
<context>
    <name>zigzag::LeavingChooser</name>
    <message>
        <source>Which variable leaves?</source>
        <translation>Která vystoupí z báze?</translation>
    </message>
    <message>
        <source>Variable that leaves</source>
        <translation>Vystupující proměnná</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>No variable leaves the basis.</extracomment>
        <translation>Žádná</translation>
    </message>
    <message>
        <source>%1 leaves</source>
        <translation>%1 vystupuje</translation>
    </message>
    <message>
        <source>No variable leaves</source>
        <translation>Žádná proměnná nevystupuje</translation>
    </message>
</context>
<context>
    <name>zigzag::LinePlot</name>
    <message>
        <source>Line search</source>
        <translation>Hledání na přímce</translation>
    </message>
    <message>
        <source>Up and Down try another step length, and Return the best one.</source>
        <translation>Šipky nahoru a dolů zkusí jinou délku kroku, Enter tu nejlepší.</translation>
    </message>
</context>
<context>
    <name>zigzag::LineSearchPage</name>
    <message>
        <source>Along the line</source>
        <translation>Podél přímky</translation>
    </message>
    <message>
        <source>This run takes no step.</source>
        <translation>Tento běh neprovede žádný krok.</translation>
    </message>
    <message>
        <source>Guess first, then step.</source>
        <translation>Nejdřív tip, potom krok.</translation>
    </message>
    <message>
        <source>Previous trial</source>
        <translation>Předchozí pokus</translation>
    </message>
    <message>
        <source>Next trial</source>
        <translation>Další pokus</translation>
    </message>
    <message>
        <source>This method does not move along a line.</source>
        <translation>Tato metoda se nepohybuje po přímce.</translation>
    </message>
</context>
<context>
    <name>zigzag::NonBasicPanel</name>
    <message>
        <source>View from the &amp;Non-Basic Pair</source>
        <translation>Pohled z &amp;nebazické dvojice</translation>
    </message>
    <message>
        <source>With two non-basic variables: the problem in their coordinates, where the step is steepest descent (N)</source>
        <translation>Při dvou nebazických proměnných: úloha v jejich souřadnicích, kde jde o krok největšího spádu (N)</translation>
    </message>
    <message>
        <source>Picture in the non-basic variables</source>
        <translation>Obrázek v nebazických proměnných</translation>
    </message>
</context>
<context>
    <name>zigzag::NoticeBar</name>
    <message>
        <source>Notice</source>
        <translation>Upozornění</translation>
    </message>
</context>
<context>
    <name>zigzag::OutcomeList</name>
    <message>
        <source>Why each run stopped</source>
        <translation>Proč který běh skončil</translation>
    </message>
</context>
<context>
    <name>zigzag::PictureControls</name>
    <message>
        <source>Side &amp;by Side</source>
        <translation>&amp;Vedle sebe</translation>
    </message>
    <message>
        <source>&amp;Map of Starts</source>
        <translation>&amp;Mapa počátečních bodů</translation>
    </message>
    <message>
        <source>Pin as a &amp;Ghost</source>
        <translation>Př&amp;ipnout jako stopu</translation>
    </message>
    <message>
        <source>Clear G&amp;hosts</source>
        <translation>Smazat s&amp;topy</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Protažení</translation>
    </message>
    <message>
        <source>Stretch the picture until the level sets are round</source>
        <translation>Protáhnout obrázek, až z vrstevnic budou kružnice</translation>
    </message>
    <message>
        <source>One picture for each run (S)</source>
        <translation>Pro každý běh jeden obrázek (S)</translation>
    </message>
    <message>
        <source>Colour each start by the steps that the chosen run needs from it (M)</source>
        <translation>Obarvit každý počáteční bod podle počtu kroků, které z něj zvolený běh potřebuje (M)</translation>
    </message>
    <message>
        <source>Keep the chosen run in the picture, to hold against the next edit (G)</source>
        <translation>Ponechat zvolený běh v obrázku pro srovnání s další úpravou (G)</translation>
    </message>
    <message>
        <source>Stretch to circles</source>
        <translation>Protáhnout na kružnice</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Vedle sebe</translation>
    </message>
    <message>
        <source>Map of starts</source>
        <translation>Mapa startů</translation>
    </message>
    <message>
        <source>Pin as a ghost</source>
        <translation>Připnout stopu</translation>
    </message>
    <message>
        <source>Clear ghosts</source>
        <translation>Smazat stopy</translation>
    </message>
    <message>
        <source>Map by the Point Reache&amp;d</source>
        <translation>Mapa podle dosa&amp;ženého bodu</translation>
    </message>
    <message>
        <source>Colour each start by the point that the chosen run reaches from it (Shift+M)</source>
        <translation>Obarvit každý počáteční bod podle toho, kam z něj zvolený běh dojde (Shift+M)</translation>
    </message>
    <message>
        <source>Map by the point reached</source>
        <translation>Mapa podle dosaženého bodu</translation>
    </message>
</context>
<context>
    <name>zigzag::PicturePanel</name>
    <message>
        <source>View</source>
        <translation>Pohled</translation>
    </message>
    <message>
        <source>&amp;Turn</source>
        <translation>&amp;Otočit</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Celek</translation>
    </message>
    <message>
        <source>Show the whole path (F)</source>
        <translation>Ukázat celou dráhu (F)</translation>
    </message>
    <message>
        <source>F&amp;ollow</source>
        <translation>&amp;Sledovat</translation>
    </message>
    <message>
        <source>Zoom in with the zigzag (Z)</source>
        <translation>Přibližovat spolu s klikatou dráhou (Z)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Přiblížit</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>O&amp;ddálit</translation>
    </message>
    <message>
        <source>Other &amp;View</source>
        <translation>&amp;Jiný pohled</translation>
    </message>
    <message>
        <source>&amp;Cut Away</source>
        <translation>&amp;Rozříznout</translation>
    </message>
    <message>
        <source>Open the level surfaces along the plane of the path (C)</source>
        <translation>Otevřít hladinové plochy rovinou dráhy (C)</translation>
    </message>
    <message>
        <source>&amp;Best View</source>
        <translation>Ne&amp;jlepší pohled</translation>
    </message>
    <message>
        <source>From the &amp;Front</source>
        <translation>&amp;Zepředu</translation>
    </message>
    <message>
        <source>From the &amp;Side</source>
        <translation>Z &amp;boku</translation>
    </message>
    <message>
        <source>From &amp;Above</source>
        <translation>&amp;Shora</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>Do&amp;leva</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>Do&amp;prava</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Nahoru</translation>
    </message>
    <message>
        <source>&amp;Down</source>
        <translation>&amp;Dolů</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Obrázek</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Přidat</translation>
    </message>
    <message>
        <source>Other polynomials</source>
        <translation>Další polynomy</translation>
    </message>
    <message>
        <source>Steepest Descent’s Polynomial</source>
        <translation>Polynom největšího spádu</translation>
    </message>
    <message>
        <source>Chebyshev’s Polynomial</source>
        <translation>Čebyševův polynom</translation>
    </message>
</context>
<context>
    <name>zigzag::QuestionStrip</name>
    <message>
        <source>&amp;Ask First</source>
        <translation>Nejdřív &amp;hádat</translation>
    </message>
    <message>
        <source>Type a &amp;Guess</source>
        <translation>Napsat &amp;tip</translation>
    </message>
    <message>
        <source>Question to the class</source>
        <translation>Otázka pro posluchače</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Otázka</translation>
    </message>
    <message>
        <source>Guess of the next point</source>
        <translation>Tip na další bod</translation>
    </message>
    <message>
        <source>Hint or answer</source>
        <translation>Nápověda nebo odpověď</translation>
    </message>
    <message>
        <source>This run has ended.</source>
        <translation>Tento běh skončil.</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>Kde bude %1?</translation>
    </message>
    <message>
        <source>Step makes the move.</source>
        <translation>„Krok“ provede posun.</translation>
    </message>
    <message>
        <source>Reset (Home) asks again.</source>
        <translation>„Znovu“ (Home) zopakuje otázky.</translation>
    </message>
    <message>
        <source>Type one number for each variable. Fractions are welcome.</source>
        <translation>Zadejte pro každou proměnnou jedno číslo, klidně zlomek.</translation>
    </message>
    <message>
        <source>Step shows the answer.</source>
        <translation>„Krok“ ukáže odpověď.</translation>
    </message>
    <message>
        <source>Click where it will appear, as seen from here, or type it.</source>
        <translation>Klikněte, kde se z tohoto pohledu objeví, nebo ho napište.</translation>
    </message>
    <message>
        <source>Click in the picture, then step.</source>
        <translation>Klikněte do obrázku a udělejte krok.</translation>
    </message>
    <message>
        <source>Click in the picture, then step. A wall picks its variable too.</source>
        <translation>Klikněte do obrázku a udělejte krok. Stěna vybere i svou proměnnou.</translation>
    </message>
    <message>
        <source>Method that is asked about</source>
        <translation>Metoda, které se otázka týká</translation>
    </message>
    <message>
        <source>How far will the residual fall in step %1?</source>
        <translation>O kolik klesne reziduum v kroku %1?</translation>
    </message>
</context>
<context>
    <name>zigzag::ResultsPanel</name>
    <message>
        <source>Results</source>
        <translation>Výsledky</translation>
    </message>
</context>
<context>
    <name>zigzag::RunChooser</name>
    <message>
        <source>Run to describe</source>
        <translation>Popisovaný běh</translation>
    </message>
</context>
<context>
    <name>zigzag::SliceChooser</name>
    <message>
        <source>Plane of the slice</source>
        <translation>Rovina řezu</translation>
    </message>
    <message>
        <source>Second variable of the slice</source>
        <translation>Druhá proměnná řezu</translation>
    </message>
    <message>
        <source>Last two directions</source>
        <translation>Poslední dva směry</translation>
    </message>
    <message>
        <source>%1 across</source>
        <translation>%1 vodorovně</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>%1 svisle</translation>
    </message>
</context>
<context>
    <name>zigzag::StandardFormView</name>
    <message>
        <source>Standard form</source>
        <translation>Standardní tvar</translation>
    </message>
</context>
<context>
    <name>zigzag::StartMenu</name>
    <message>
        <source>&amp;Start Here</source>
        <translation>&amp;Začít zde</translation>
    </message>
</context>
<context>
    <name>zigzag::StepBar</name>
    <message>
        <source>Reset</source>
        <translation>Znovu</translation>
    </message>
    <message>
        <source>Back to the start (Home)</source>
        <translation>Zpět na začátek (Home)</translation>
    </message>
    <message>
        <source>◀ Back</source>
        <translation>◀ Zpět</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zpět</translation>
    </message>
    <message>
        <source>One step back (Left or PageUp)</source>
        <translation>O krok zpět (šipka vlevo nebo PageUp)</translation>
    </message>
    <message>
        <source>Step ▶</source>
        <translation>Krok ▶</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>One step on (Right, Space or PageDown)</source>
        <translation>O krok dál (šipka vpravo, mezerník nebo PageDown)</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Přehrát</translation>
    </message>
    <message>
        <source>Step on by itself, or pause (P)</source>
        <translation>Krokovat samočinně, nebo pozastavit (P)</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Číslo kroku</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauza</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Rychlost</translation>
    </message>
    <message>
        <source>Steps a second</source>
        <translation>Kroků za sekundu</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>k = %1</source>
        <translation>k = %1</translation>
    </message>
</context>
<context>
    <name>zigzag::WorkingPage</name>
    <message>
        <source>Working</source>
        <translation>Výpočet</translation>
    </message>
    <message>
        <source>Pseudocode</source>
        <translation>Pseudokód</translation>
    </message>
</context>
</TS>
