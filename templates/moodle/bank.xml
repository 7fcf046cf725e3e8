<?xml version="1.0" encoding="UTF-8"?>
<quiz>
{% for category in categories -%}
<question type="category">
  <category><text>{{ category.path }}</text></category>
</question>
{% for question in category.questions -%}
<question type="cloze">
  <name><text>{{ question.name }}</text></name>
  <questiontext format="html"><text>{{ question.text }}</text></questiontext>
  <generalfeedback format="html"><text>{{ question.feedback }}</text></generalfeedback>
  <defaultgrade>{{ question.mark }}</defaultgrade>
  <penalty>0.3333333</penalty>
  <hidden>0</hidden>
</question>
{% endfor -%}
{% endfor -%}
</quiz>
