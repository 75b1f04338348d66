const slider = document.querySelector('#frequency');

slider.addEventListener('input', () => {
  document.querySelector('output').value = `${slider.value} GHz`;
  for (const card of document.querySelectorAll('.cards noise-circles')) card.frequency = slider.valueAsNumber * 1e9;
});

for (const choice of document.querySelectorAll('[name=bias]')) {
  choice.addEventListener('change', () => (document.querySelector('#first').for = choice.value));
}
